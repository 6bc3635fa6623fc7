using System.IO.Compression;
using System.Text;
using StepModules.Operations;
using static StepModules.Tests.Operations.Handover;

namespace StepModules.Tests.Operations;

public class TextTests
{
    private const string Attribute = """
        #410=PROPERTY_DEFINITION('Finish','',#11);#411=GENERAL_PROPERTY('','Finish',$);#412=GENERAL_PROPERTY_ASSOCIATION('','',#411,#410);
        #413=DESCRIPTIVE_REPRESENTATION_ITEM('','anodised');#414=REPRESENTATION('',(#413),#22);#415=PROPERTY_DEFINITION_REPRESENTATION(#410,#414);
        #416=CALENDAR_DATE(2024,29,2);
        """;

    [Theory]
    [InlineData("Zorblat")]
    [InlineData(@"\X\5Aorblat")]
    [InlineData(@"\X2\005A\X0\orblat")]
    [InlineData("Zörorblat")]
    public void No_planted_marker_is_left(string marker)
    {
        var text = StandText
            .Replace("'remove-cap.step'", $@"'C:\\Users\\{marker}1\\stand.step'")
            .Replace("(''),(''),'','','');",
                $"('{marker}2'),('{marker}3'),'/opt/{marker}4/cad','by {marker}2','{marker}5');/* {marker} */")
            .Replace("ENDSEC;\nDATA;", $"!NOTE('{marker}');ENDSEC;DATA;")
            .Replace("'Block',$", $@"'Block',/* {marker} */'from \\\\server\\{marker} files\\b.prt'")
            .Replace("#330=", $"""
                #400=PERSON('{marker}6','{marker}7','{marker}8',('{marker}9'),$,$);#401=ORGANIZATION($,'{marker} Ltd','{marker}a');
                #402=PERSON_AND_ORGANIZATION(#400,#401);#403=PERSONAL_ADDRESS($,$,'{marker}b',$,$,$,$,$,$,$,'{marker}@example.org',$,(#400),$);
                #404=DOCUMENT_TYPE('');#405=DOCUMENT_FILE('/home/{marker}c/cap.step','',$,#404,'',$);
                #406=DESCRIPTIVE_REPRESENTATION_ITEM('note','drawn by {marker}7'); /* {marker} */
                #330=
                """) + $"/* {marker} */";
        using var folder = new TemporaryFolder();
        using (var zip = ZipFile.Open(folder.PathOf("a.stpz"), ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("Zorblat/Zorblat.stp").Open())
            entry.Write(Encoding.Latin1.GetBytes(text));

        var original = StepDocument.Load(folder.PathOf("a.stpz"));
        var result = original.Scrub();
        result.Document.Save(folder.PathOf("b.stpz"));

        var saved = StepDocument.Load(folder.PathOf("b.stpz"));
        (saved.Saved() + File.ReadAllText(folder.PathOf("b.stpz"), Encoding.Latin1)).Should().NotContain("orblat")
            .And.Contain("'cap.step'");
        saved.BrokenRules().Except(original.BrokenRules()).Should().BeEmpty();
        result.Removed.Select(one => one.Place)
            .Should().Contain(["comment", "header", "person", "organization", "personal_address", "product"]);
        result.Left.Select(one => one.Text).Should().Contain(["Block", "drawn by anonymous"]);
    }

    [Fact]
    public void Attributes_names_and_times_go_only_on_request()
    {
        string[] texts = ["Finish", "anodised", "Block", "'block'", "left block", "P-200", "'cap'", "2024", "2026"];
        var document = StandWith(Attribute);
        var bare = document.Scrub(new() { UserAttributes = true, PartNames = true, TimeStamps = true }).Document;

        document.Scrub().Document.Saved().Should().ContainAll(texts);
        bare.Saved().Should().NotContainAny(texts);
        bare.RootProducts.Single().Occurrences.Select(one => one.Product.Name)
            .Should().Equal("part 2", "part 2", "part 3");
        bare.BrokenRules().Should().BeEmpty();
    }

    [Fact]
    public void A_broken_record_is_not_passed_as_clean() => StandWith("#400=PERSON('a' 'Zorblat',?);")
        .Invoking(one => one.Scrub()).Should().Throw<StepEditException>().WithMessage("*#400*");

    [Fact]
    public void Recoding_changes_only_the_records_that_hold_such_text()
    {
        var text = StandText.Replace("'Cap',$", "'Käppchen', $").Replace("and a cap", "und Käppchen")
            .Replace("'Block',$", "'Block', /* ä */ $");
        var document = StepDocument.Load(
            new MemoryStream(Encoding.Latin1.GetBytes(text)), new() { Encoding = Encoding.Latin1 });

        document.Recode().Should().Be(2);
        var changed = document.Saved().Split('\n').Except(text.Split('\n')).ToList();
        changed.Should().HaveCount(2).And.OnlyContain(line => line.All(char.IsAscii));
        document.Reloaded().Part("Käppchen").Id.Should().Be("P-3");
    }
}
