using System.IO.Compression;
using System.Text;
using StepModules.Arm;
using StepModules.Json;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Saving;

public sealed class FormTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("part.stp", false)]
    [InlineData("part.stp", true)]
    [InlineData("part.gz", false)]
    public void A_zip_of_any_name_keeps_its_form_and_all_else_that_it_holds(string name, bool byStream)
    {
        var (path, cyrillic) = (_folder.PathOf(name), Files.CodePage("cp866"));
        using (var zip = ZipFile.Open(path, ZipArchiveMode.Create, cyrillic))
        {
            zip.Comment = "sent on Monday";
            zip.CreateEntryFromFile(Repository.Case("bracket.step"), "model/part.stp");
            zip.CreateEntryFromFile(Stand.Path, "чертёж.txt").ExternalAttributes = 0x21;
        }

        StepDocument document;
        using (var stream = File.OpenRead(path))
            document = byStream ? StepDocument.Load(stream) : StepDocument.Load(path);
        document.RenameLayer("Machined", "Milled");
        document.Save(path);

        using var saved = ZipFile.Open(path, ZipArchiveMode.Read, cyrillic);
        saved.Entries.Select(entry => entry.FullName).Should().Equal("model/part.stp", "чертёж.txt");
        (saved.Comment, saved.Entries[1].ExternalAttributes).Should().Be(("sent on Monday", 0x21));
        new StreamReader(saved.Entries[0].Open()).ReadToEnd().Should().Be(document.Text()).And.Contain("Milled");
        new StreamReader(saved.Entries[1].Open()).ReadToEnd().Should().Be(Stand.Text);
    }

    [Theory]
    [InlineData("forms/gzip.stpz", "part.step", "\u001F\u008B")]
    [InlineData("forms/gzip.stpz", "part.zip", "\u001F\u008B")]
    [InlineData("bracket.step", "part.stpz", "ISO-")]
    public void Gzip_and_plain_text_keep_their_form_too(string source, string name, string start)
    {
        File.Copy(Repository.Case(source), _folder.PathOf(name));

        StepDocument.Load(_folder.PathOf(name)).Save(Path.Combine(_folder.Root, ".", name));

        File.ReadAllText(_folder.PathOf(name), Encoding.Latin1).Should().StartWith(start);
    }

    [Fact]
    public void The_source_is_saved_over_only_in_its_own_form()
    {
        var document = new StepDocument();
        document.Add(new ProductCategory { Name = "bolts" });
        Action<StepDocument, string>[] writers =
            [(one, path) => one.Save(path), (one, path) => StepJson.Save(one, path),
                (one, path) => StepJson.SaveArm(one, path)];
        for (var form = 0; form < writers.Length; form++)
        {
            var path = _folder.PathOf($"form{form}");
            writers[form](document, path);
            var before = File.ReadAllBytes(path);
            var loaded = form == 0 ? StepDocument.Load(path) : StepJson.Load(path);

            foreach (var other in writers.Except([writers[form]]))
                Assert.Throws<IOException>(() => other(loaded, path)).Message.Should().Contain("change its form");
            writers[form](loaded, path);

            File.ReadAllBytes(path).Should().Equal(before);
        }
    }

    [Fact]
    public void Arm_json_that_was_loaded_in_part_is_not_saved_over()
    {
        var path = _folder.PathOf("objects.json");
        StepJson.SaveArm(Samples.Bracket(), path);

        Assert.Throws<IOException>(() => StepJson.SaveArm(StepJson.Load(path, new() { Salvage = true }), path));
    }

    [Fact]
    public void A_guarded_source_is_not_replaced_once_something_else_has_changed_it()
    {
        var path = _folder.PathOf("part.step");
        File.WriteAllBytes(path, Files.Bracket);
        var document = StepDocument.Load(path, new() { GuardSource = true });
        document.Save(path);
        document.Save(path);
        File.WriteAllText(path, "newer");

        Assert.Throws<IOException>(() => document.Save(path)).Message.Should().Contain("changed on disk");

        File.ReadAllText(path).Should().Be("newer");
        Directory.GetFiles(_folder.Root).Should().Equal(path);
    }

    [Theory]
    [InlineData("OTHER")]
    [InlineData("CONFIG_CONTROL_DESIGN")]
    public void New_records_go_to_a_section_of_their_schema(string other)
    {
        var document = Samples.FromText(Stand.Text.Replace("DATA;", "DATA('a',('AUTOMOTIVE_DESIGN'));")
            .Replace("ENDSEC;\nEND-", $"ENDSEC;\nDATA('b',('{other}'));\n#900=NOTE('');\nENDSEC;\nEND-"));

        document.Item(88).SetColour(Stand.Rust);

        document.Text().Should().EndWith($"DATA('b',('{other}'));\n#900=NOTE('');\nENDSEC;\nEND-ISO-10303-21;\n");
        StepJson.Save(document, _folder.PathOf("two.json"));
        StepJson.Load(_folder.PathOf("two.json")).Instances.Last().Number.Should().Be(900);
        document.Reloaded().Item(88).GetAppearance().Rgb.Should().Be(Stand.Rust);
    }

    [Fact]
    public void An_absent_header_entity_is_written_in_the_standards_order()
    {
        var document = StepDocument.Load(Repository.Case("reported/header-without-name.step"));
        document.Header.Name = "block.step";
        StepJson.Save(document, _folder.PathOf("block.json"));

        foreach (var saved in new[] { document.Reloaded(), StepJson.Load(_folder.PathOf("block.json")) })
            saved.Header.Entities.Select(one => one.Name)
                .Should().Equal("FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA");
    }

    [Fact]
    public void A_header_edit_keeps_the_values_that_it_does_not_name()
    {
        var document = Samples.BracketWith("(''),(''),'','','');", "'me',(''),('a','b'),$,'',7);");

        document.Header.Name = "new";

        document.Text().Should().Contain("FILE_NAME('new','2026-01-01T00:00:00','me',(''),('a','b'),$,'',7);");
    }
}
