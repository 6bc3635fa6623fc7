using System.Text;
using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Part21;

public class CodePageTests
{
    // The names and their code pages are model-labelled.
    private static readonly ILookup<string, string> Names = Repository
        .Table(Repository.Case("model-labelled-names.tsv")).ToLookup(row => row["encoding"], row => row["name"]);

    public static TheoryData<string> Encodings => [.. Names.Select(group => group.Key)];

    [Theory]
    [MemberData(nameof(Encodings))]
    public void One_short_name_mostly_tells_its_code_page(string encoding)
    {
        // Bytes that are UTF-8 by chance are read as that, and leave nothing to guess.
        var names = Names[encoding].Where(name => !System.Text.Unicode.Utf8.IsValid(Bytes(encoding, name))).ToList();

        var misread = names.Where(name => NamesIn(Load(encoding, name)).Single() != name).ToList();

        misread.Count.Should().BeLessThanOrEqualTo(
            encoding == "windows-1252" ? 0 : names.Count / 5, $"of {names.Count}: {string.Join(" ", misread)}");
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Any_four_names_together_tell_it(string encoding)
    {
        foreach (var names in Names[encoding].Chunk(4).Where(chunk => chunk.Length == 4))
        {
            var document = Load(encoding, names);

            NamesIn(document).Should().Equal(names);
            document.Warnings.Should().ContainSingle().Which.Message.Should().ContainAll(encoding, "--encoding");
        }
    }

    [SharedFact]
    public void Real_files_read_as_with_their_encoding_named()
    {
        var files = ((IEnumerable<object[]>)Corpus.Files).Select(row => (string)row[0])
            .Where(file => Corpus.EncodingOf(file) is not null).ToList();

        files.Should().HaveCount(4).And.AllSatisfy(file =>
            Texts(file, null).Should().Equal(Texts(file, Corpus.EncodingOf(file))));

        static IEnumerable<string> Texts(string file, Encoding? encoding) =>
            StepDocument.Load(Corpus.PathOf(file), new() { Encoding = encoding }).Instances.Select(Parts);

        static string Parts(StepInstance instance) => string.Join(",", instance.Parts
            .SelectMany(part => part.Parameters).Where(value => value.Kind == StepModules.Part21.ParameterKind.String)
            .Select(value => value.Text));
    }

    [Fact]
    public void A_name_in_gbk_is_read_and_the_guess_is_named()
    {
        var document = StepDocument.Load(Repository.Case("reported/name-in-gbk.step"));

        document.All<Product>().Select(product => product.Name).Should().Contain("花园长椅");
        document.Warnings.Should().ContainSingle().Which.Message.Should().Contain("read as gbk");
    }

    [Fact]
    public void A_second_byte_is_no_backslash_but_a_real_one_still_is()
    {
        Load("shift_jis", "表面ソ").Warnings.Select(warning => warning.Code).Should().Equal("code-page");
        Load("shift_jis", @"C:\部品").Warnings.Select(warning => warning.Code).Should().Contain("lone-backslash");
    }

    [Fact]
    public void Bytes_of_no_known_language_stay_windows_1252() =>
        Load("latin1", "\u00A4\u00F7\u00AC \u00FF\u00A6").Warnings.Single().Message.Should().Contain("windows-1252");

    [Fact]
    public void Saved_bytes_do_not_depend_on_the_guess()
    {
        // The two strings differ only in half a character, at which an exporter has cut them.
        var name = Encoding.Latin1.GetString(Bytes("gbk", "零件底座支架"));
        var file = Encoding.Latin1.GetBytes(Wrap($"#1=PRODUCT('{name}\u00B1','{name}\u00B2','',());"));

        Edited(null).Should().Equal(Edited(Encoding.Latin1));
        StepDocument.Load(new MemoryStream(file)).Find(1)!.GetParameter("name").Text.Should().StartWith("零件底座支架");

        byte[] Edited(Encoding? encoding)
        {
            var document = StepDocument.Load(new MemoryStream(file), new() { Encoding = encoding });
            var saved = new MemoryStream();
            document.Get<Mim.Product>(1).Description = "新";
            document.Save(saved);
            return saved.ToArray();
        }
    }

    [Fact]
    public void Recoding_needs_more_than_a_guess() => Load("gbk", "零件")
        .Invoking(document => document.Recode()).Should().Throw<StepEditException>().WithMessage("*--encoding*");

    private static byte[] Bytes(string encoding, string text) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(text);

    private static string Wrap(string records) =>
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n" +
        $"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n";

    private static StepDocument Load(string encoding, params string[] names) => StepDocument.Load(new MemoryStream(
        Bytes(
            encoding, Wrap(string.Join("\n", names.Select((name, i) => $"#{i + 1}=PRODUCT_CATEGORY('{name}',$);"))))));

    private static IEnumerable<string> NamesIn(StepDocument document) =>
        document.Instances.Select(instance => instance.GetParameter("name").Text);
}
