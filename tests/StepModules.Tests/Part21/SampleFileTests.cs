using System.Text;
using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Tests.Part21;

public class SampleFileTests
{
    public static TheoryData<string> Forms => [.. FormRows.Select(row => row["file"])];

    public static TheoryData<string, string> Refused
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (var row in Repository.Table(Repository.Case("refused/cases.tsv")))
                data.Add(row["file"], row["messageHolds"]);
            return data;
        }
    }

    private static IEnumerable<Dictionary<string, string>> FormRows =>
        Repository.Table(Repository.Case("forms/cases.tsv"));

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_form_has_the_values_of_the_plain_file(string name)
    {
        var (file, expected, _) = LoadForm(name);
        var plain = Files.Load(Files.Bracket);

        file.Count.Should().Be(plain.Count);
        file.ValuesOf(40)[0].Text.Should().Be(expected["layerId"]);
        file.ValuesOf(40).Skip(1).Should().Equal(plain.ValuesOf(40).Skip(1));
        foreach (var number in Enumerable.Range(0, plain.Count).Select(plain.NumberAt).Where(number => number != 40))
            file.ValuesOf(number).Should().Equal(plain.ValuesOf(number));
        file.Header.Schemas.Should().Equal(plain.Header.Schemas);
        file.Warnings.Should().HaveCount(expected["mustWarn"] == "true" ? 1 : 0);
        file.AllWarningCodes().Should().HaveCount(expected["mustWarn"] == "true" ? 1 : 0);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_form_saves_unchanged_and_reads_right_after_an_edit(string name)
    {
        var (file, expected, options) = LoadForm(name);
        if (name.EndsWith(".step", StringComparison.Ordinal))
            SavesUnchanged(Repository.Case("forms/" + name), options.Encoding);

        var layer = Files.Simple("LAYER", file.ValuesOf(40)[0], Parameter.FromString("Ж"));
        var edits = new Edits { Changed = { (file.RowOf(40), layer), (file.RowOf(7), null) }, Added = { (99, layer) } };
        edits.Changed.Sort((left, right) => left.Row.CompareTo(right.Row));
        file.Header.Schemas.Add("MORE");
        var edited = Files.Load(file.Save(edits), options);

        static bool IsUntouched(string record) => record.Split('=')[0] is not ("#7" or "#40" or "#99");
        edited.Records().Where(IsUntouched).Should().Equal(file.Records().Where(IsUntouched));
        edited.ValuesOf(40).Select(value => value.Text).Should().Equal(expected["layerId"], "Ж");
        edited.ValuesOf(99).Should().Equal(edited.ValuesOf(40));
        edited.RowOf(7).Should().Be(-1);
        edited.Header.Schemas.Should().Equal(file.Header.Schemas);
        edited.AllWarningCodes().Should().BeSubsetOf(["code-page"]);
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void An_unusable_file_is_refused_with_its_name_and_the_reason(string name, string word)
    {
        var path = Repository.Case("refused/" + name);

        var refusal = Assert.Throws<StepFormatException>(() => StepDocument.Load(path));

        refusal.Reason.Should().Contain(word);
        refusal.Message.Should().StartWith(path);
    }

    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void A_real_file_is_read_whole_and_saved_unchanged(string name)
    {
        var path = Corpus.PathOf(name);
        using var report = JsonDocument.Parse(File.ReadAllBytes(Path.ChangeExtension(path, ".expected.json")));

        var file = ExchangeFile.Load(path, new StepLoadOptions { Encoding = Corpus.EncodingOf(name) });

        file.Count.Should().Be(report.RootElement.GetProperty("instances").GetInt32());
        foreach (var product in report.RootElement.GetProperty("products").EnumerateArray())
        {
            var id = file.ValuesOf(product.GetProperty("instance").GetInt64())[0];
            (id.Kind == ParameterKind.Missing ? null : id.Text).Should().Be(product.GetProperty("id").GetString());
        }

        file.AllWarningCodes().Should().Equal(name switch
        {
            "ashlar-ap214-bare-backslash.step" => ["lone-backslash"],
            "proe-ap214-unescaped-apostrophe.step" => ["lone-apostrophe"],
            _ => [],
        });
        SavesUnchanged(path, Corpus.EncodingOf(name));
    }

    private static void SavesUnchanged(string path, Encoding encoding)
    {
        var saved = new MemoryStream();
        StepDocument.Load(path, new StepLoadOptions { Encoding = encoding }).Save(saved);
        Assert.Equal(File.ReadAllBytes(path), saved.ToArray());
    }

    private static (ExchangeFile, Dictionary<string, string>, StepLoadOptions) LoadForm(string name)
    {
        var expected = FormRows.Single(row => row["file"] == name);
        var options = new StepLoadOptions { Encoding = Files.CodePage(expected["encoding"]) };
        return (ExchangeFile.Load(Repository.Case("forms/" + name), options), expected, options);
    }
}
