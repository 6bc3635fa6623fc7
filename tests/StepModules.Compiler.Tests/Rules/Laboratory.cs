using System.Text;
using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Rules;

/// <summary>The schemas of this folder, generated and compiled once for all of its tests.</summary>
internal static class Laboratory
{
    private const string Marker = "-- The rules of expressions.txt go here.";

    private static readonly Lazy<(Compilation Compilation, SchemaSet Schemas)> Compiled = new(Compile);

    public static List<(string Expression, string Expected)> Expressions { get; } =
    [
        .. File.ReadLines(PathOf("expressions.txt")).Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split(" => ")).Select(cells => (cells[0], cells[1])),
    ];

    public static IReadOnlyList<Diagnostic> Diagnostics => Compiled.Value.Compilation.Diagnostics;

    /// <summary>A document whose first record is on line 2.</summary>
    public static StepDocument Load(string records)
    {
        var text = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            + $"FILE_SCHEMA(('LABORATORY'));ENDSEC;DATA;\n{records}\nENDSEC;END-ISO-10303-21;";
        return StepDocument.Load(
            new MemoryStream(Encoding.UTF8.GetBytes(text)), new() { Schemas = Compiled.Value.Schemas });
    }

    /// <summary>Each finding as <c>#1 rule: message</c>, apart from those of the built-in rules for items.</summary>
    public static List<string> Findings(string records) =>
    [
        .. Load(records).Validate().Findings
            .Where(finding => finding.Rule is not ("representation_item.wr1" or "unknown-entity" or "no-rules"))
            .Select(finding => $"#{finding.Instance} {finding.Rule}: {finding.Message}"),
    ];

    private static string PathOf(string file) => Repository.PathOf("tests/StepModules.Compiler.Tests/Rules/" + file);

    // Each expression is a rule that always fails, and whose message is the expression's value.
    private static (Compilation, SchemaSet) Compile()
    {
        var rules = Expressions.Select(
            (line, i) => $"c{i}: EXISTS({line.Expression}) AND FALSE; -- {{{line.Expression}}}\n");
        var probe = $"ENTITY probe SUBTYPE OF (bench); WHERE\n{string.Concat(rules)}END_ENTITY;";
        var generated = ExpressCompiler.Generate(
            [
                new("laboratory.exp", File.ReadAllText(PathOf("laboratory.exp")).Replace(Marker, probe)),
                new("inspection.exp", File.ReadAllText(PathOf("inspection.exp"))),
            ],
            "Made");
        generated.Diagnostics.Should().NotContain(diagnostic => diagnostic.Severity == Compiler.Severity.Error);
        var schemas = GeneratedProgram.Load(generated).GetType("Made.Schemas").GetProperty("All").GetValue(null);
        return (generated, (SchemaSet)schemas);
    }
}
