namespace StepModules.Compiler.Tests.Mapping;

public class MapDiagnosticTests
{
    private const string Schemas = """
        SCHEMA a;
          ENTITY Tag; text : STRING; owner : OPTIONAL Tag; END_ENTITY;
        END_SCHEMA;
        SCHEMA m;
          TYPE word = STRING; END_TYPE;
          TYPE content = SELECT (word, tag); END_TYPE;
          ENTITY tag; name : STRING; size : INTEGER; holds : content; parent : OPTIONAL tag; parts : SET OF tag;
          DERIVE title : STRING := name; END_ENTITY;
          ENTITY big_tag SUBTYPE OF (tag); END_ENTITY;
          ENTITY other; name : STRING; END_ENTITY;
        END_SCHEMA;
        """;

    private const string Valid = """
        MAPPING a TO m;
        ENTITY Tag : tag;
          text : tag.name;
          owner : tag.parent -> tag;
        END_ENTITY;
        DEFAULT tag.size := 1;
        """;

    [Fact]
    public void The_standards_own_mistake_is_an_error_with_its_position()
    {
        var sources = Directory.GetFiles(Repository.PathOf("schemas"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".exp" or ".map")
            .Select(path => new SourceText(Path.GetFileName(path), File.ReadAllText(path)
                .Replace(
                    "id : presentation_layer_assignment.name",
                    "id : presentation_layer_assignment.id",
                    StringComparison.Ordinal)));

        ExpressCompiler.Check(sources).Diagnostics.Select(diagnostic => diagnostic.ToString()).Should()
            .Equal("mapping.map(5,38): error MAP2002: presentation_layer_assignment has no attribute 'id'.");
    }

    [Theory]
    [InlineData("TO m", "TO n", "(1,14): error MAP2001*Did you mean*")]
    [InlineData("Tag : tag", "Tag : tagg", "(2,14): error MAP2001*Did you mean 'tag'?")]
    [InlineData("tag.name", "tag.nam", "(3,14): error MAP2002*Did you mean 'name'?")]
    [InlineData("tag.name", "other.name", "(3,10): error MAP2003*cannot be reached*")]
    [InlineData("tag.name", "tag <= big_tag.name", "(3,17): error MAP2003*no supertype of tag*")]
    [InlineData("tag.name", "tag => other.name", "(3,17): error MAP2003*no subtype of tag*")]
    [InlineData("tag.name", "tag.holds = other.name", "(3,22): error MAP2003*no choice of content*")]
    [InlineData("tag.name", "tag.name[i]", "(3,19): error MAP2003*no members*")]
    [InlineData("tag.name", "tag.parts[1] -> tag.name", "(3,20): error MAP2003*no order*")]
    [InlineData("tag.name", "tag <- other.name", "(3,23): error MAP2003*refers to STRING*")]
    [InlineData("tag.name", "tag.size", "(3,14): error MAP2004*ends at INTEGER*has STRING*")]
    [InlineData("tag.name", "tag.holds", "(3,14): error MAP2004*Name the choice*")]
    [InlineData("tag.name", "tag {tag.size = 'x'} tag.name", "(3,26): error MAP2004*no value of INTEGER*")]
    [InlineData("tag.name", "tag.title", "(3,14): error MAP2005*computed*")]
    [InlineData("tag.name", "tag {tag.parent -> tag}* tag.name", "(3,33): error MAP1002*repeated*")]
    [InlineData("tag.name", "tag.name )", "(3,19): error MAP1001*Expected ';', but found ')'*")]
    [InlineData("  text : tag.name;", "", "(2,8): error MAP2007*Tag.text has no mapping*")]
    [InlineData("text : tag.name;", "text : tag.name; text : tag.name;", "(3,20): error MAP2006*twice*")]
    [InlineData(":= 1", ":= sise", "(6,21): error EXP2001*Did you mean 'size'?")]
    public void A_fault_is_reported_once_where_it_stands(string old, string replacement, string expected) =>
        Check(Valid.Replace(old, replacement, StringComparison.Ordinal)).Diagnostics.Should().ContainSingle()
            .Which.ToString().Should().Match("t.map" + expected);

    [Fact]
    public void Several_faults_are_reported_in_one_run() =>
        Check(Valid.Replace("tag.name", "tag.", StringComparison.Ordinal)
            .Replace("parent", "mother", StringComparison.Ordinal))
            .Diagnostics.Select(diagnostic => diagnostic.Span.Line).Should().Contain([3, 4]);

    [Theory]
    [InlineData("STRING")]
    [InlineData("REAL", "MAP2004")]
    public void Selects_that_hold_lists_of_themselves_are_compared_by_their_other_choices(
        string leaf, params string[] codes)
    {
        var schemas = $"""
            SCHEMA a;
              TYPE Items = LIST OF Item; END_TYPE;
              TYPE Word = STRING; END_TYPE;
              TYPE Item = SELECT (Items, Word); END_TYPE;
              ENTITY Tag; holds : Item; END_ENTITY;
            END_SCHEMA;
            SCHEMA m;
              TYPE parts = LIST OF part; END_TYPE;
              TYPE leaf = {leaf}; END_TYPE;
              TYPE part = SELECT (parts, leaf); END_TYPE;
              ENTITY tag; holds : part; END_ENTITY;
            END_SCHEMA;
            """;
        const string Map = "MAPPING a TO m; ENTITY Tag : tag; holds : READ tag.holds; END_ENTITY;";

        ExpressCompiler.Generate([new("t.exp", schemas), new("t.map", Map)], "Made")
            .Diagnostics.Select(diagnostic => diagnostic.Code).Should().Equal(codes);
    }

    [Fact]
    public void A_cut_or_changed_map_gives_code_or_errors_and_never_a_crash()
    {
        string[] pieces =
        [
            "(", ")", "{", "}", "[", "]", "<", ">", "!", "'", ";", ".", "=", "->", "<-", "=>", "<=", "[i]", "[1]", "*",
            "(*", " tag ", " big_tag ", ".parent", ".parts[i]", ".holds", " word ", " READ ", " WRITE ", " VIA X ",
            " WHEN TRUE ", " ELSE '' ", " STRICT {tag.size = 1} ", " IDENTICAL MAPPING ", " AS Tag ",
            "/SUPERTYPE(Tag)/", "= 'x'", "99999999999999999999",
            new string('(', 500), "(tag)(big_tag)", "[tag][big_tag]", "<- tag.parent", ".parts", " = content ",
            "; owner AS Tag : tag.parts", "; text : tag.name", "END_ENTITY; ENTITY Tag; ", "-> {tag.size = 1}",
        ];
        var random = new Random(10303);

        for (var round = 0; round < 1500; round++)
        {
            var text = Valid;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                var cut = random.Next(3) == 0 ? random.Next(12) : 0;
                text = text[..at] + pieces[random.Next(pieces.Length)] + text[Math.Min(text.Length, at + cut)..];
            }

            var result = text.Invoking(Check).Should().NotThrow("this is the map:\n{0}", text).Subject;
            (result.HasErrors || result.Files.Count > 0).Should().BeTrue();
        }

        for (var length = 0; length < Valid.Length; length++)
            Check(Valid[..length]).Diagnostics.Should().NotContain(diagnostic => diagnostic.Span.End > length);
    }

    private static Compilation Check(string map) =>
        ExpressCompiler.Generate([new("t.exp", Schemas), new("t.map", map)], "Made");
}
