using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public class InspectJsonTests
{
    public static IEnumerable<object[]> Forms => Repository.Table(Repository.Case("forms/cases.tsv"))
        .Select(row => new object[] { row["file"], row["encoding"], row["layerId"], row["mustWarn"] == "true" });

    public static IEnumerable<object[]> Refused => Repository.Table(Repository.Case("refused/cases.tsv"))
        .Select(row => new object[] { row["file"], row["messageHolds"] });

    [Fact]
    public void The_bracket_gives_its_expected_report()
    {
        var outcome = Cli.Run("inspect", Cli.Bracket, "--json").Succeeded();

        outcome.Json.ShouldMatch(ExpectedReport.OfBracket());
        outcome.Json.AsObject().Select(member => member.Key)
            .Except(ExpectedReport.OfBracket().AsObject().Select(member => member.Key))
            .Should().Equal("header", "bodies");
        outcome.Errors.Should().BeEmpty();
    }

    // The sections of a large file's report are made on several threads, each in many buffers.
    [Fact]
    public void A_large_file_gives_every_section_whole_and_in_order()
    {
        var numbers = Enumerable.Range(1000, 60_000).ToList();
        var records = numbers.Select(number => $"#{number}=PRESENTATION_LAYER_ASSIGNMENT('{number}','',(#15));");
        var expected = ExpectedReport.OfBracket();
        expected["instances"] = (int)expected["instances"] + numbers.Count;
        foreach (var number in numbers)
        {
            expected["layers"].AsArray().Add(JsonNode.Parse(
                $$"""{"instance": {{number}}, "id": "{{number}}", "description": "", "items": [15]}"""));
        }

        var report = Cli.WithBracket(Cli.Records(string.Join('\n', records)))
            .Call("inspect", "-", "--json").Succeeded().Json;

        report.ShouldMatch(expected);
        KeysOf(report).Should().Equal(KeysOf(Inspect(Cli.Bracket, null).Json));
    }

    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void A_real_file_gives_its_expected_report(string file)
    {
        var path = Corpus.PathOf(file);

        Inspect(path, Corpus.EncodingNameOf(file)).Json
            .ShouldMatch(ExpectedReport.Read(Path.ChangeExtension(path, ".expected.json")));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_spelling_gives_the_same_report(string file, string encoding, string layerId, bool mustWarn)
    {
        var expected = ExpectedReport.OfBracket();
        expected["layers"][0]["id"] = layerId;

        var outcome = Inspect(Repository.Case($"forms/{file}"), encoding);

        outcome.Json.ShouldMatch(expected);
        outcome.ErrorLines.Should().HaveCount(mustWarn ? 1 : 0);
        outcome.ErrorLines.Should().NotContain(line => !line.Contains($"{file}(") || !line.Contains("): warning "));
    }

    // Through standard input, since the files' own names hold some of the words.
    [Theory]
    [MemberData(nameof(Refused))]
    public void An_unusable_file_is_refused_with_its_cause(string file, string messageHolds)
    {
        var path = Repository.Case($"refused/{file}");
        using var input = File.OpenRead(path);

        new Cli { Input = input }.Call("inspect", "-", "--json").ShouldRefuse(messageHolds);
        Cli.Run("inspect", path, "--json").ShouldRefuse(path);
    }

    [Theory]
    [InlineData("'Machined','faces to mill'", "$,$", """{"layers": [{"id": null, "description": null}]}""")]
    [InlineData("'Machined','faces to mill'", "'',''", """{"layers": [{"id": "", "description": ""}]}""")]
    [InlineData("mill',(#15)", "mill',(#35,#15,#99,#15)", """{"layers": [{"items": [15, 35]}]}""")]
    [InlineData("('',#20)", "('',#24)", """{"surfaceColours": [{"rgb": [0, 0, 1]}]}""")]
    [InlineData("0.5,0.25", "$,0.25", """{"surfaceColours": [{"rgb": null}]}""")]
    [InlineData("0.5,0.25", "0.5,255.", """{"surfaceColours": [{"rgb": [0.5, 255, 0.125]}]}""")]
    [InlineData("COLOUR_RGB('steel',0.5,0.25,0.125)", "DRAUGHTING_PRE_DEFINED_COLOUR('puce')",
        """{"surfaceColours": [{"rgb": null}]}""")]
    [InlineData("(.BOTH.,", "($,", """{"surfaceColours": [{"side": null}], "wireframes": [{"side": null}]}""")]
    [InlineData("V_DIRECTION_COUNT(3),", "", """{"wireframes": [{"uCurves": 5, "vCurves": null}]}""")]
    [InlineData("(#34),#15)", "(#34),#99)", """{"colouredItems": [{"item": null, "surfaceColours": [33]}]}""")]
    [InlineData("(#23,#27,", "(#27,", """{"surfaceColours": [], "colouredItems": []}""")]
    [InlineData("$,#4,#5)", "$,#99,#5)", """{"categoryHierarchies": [{"superCategory": null, "subCategory": 5}]}""")]
    [InlineData("(#14,#15),#12)", "(#14,#15,#15,#99),#99)",
        """{"representations": [{"itemCount": 2, "context": null, "lengthUnitInMetres": null}, {}, {}]}""")]
    public void What_a_file_lacks_is_null_or_left_out(string old, string changed, string expected) =>
        Cli.WithBracket((old, changed)).Call("inspect", "-", "--json").Succeeded().Json.ShouldMatch(expected);

    private static IEnumerable<string> KeysOf(JsonNode report) => report.AsObject().Select(member => member.Key);

    private static Outcome Inspect(string path, string encoding) =>
        Cli.Run(["inspect", path, "--json", .. string.IsNullOrEmpty(encoding) ? [] : new[] { "--encoding", encoding }])
            .Succeeded();
}
