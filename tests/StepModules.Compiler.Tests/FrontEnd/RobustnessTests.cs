using System.Text.RegularExpressions;
using CsCheck;

namespace StepModules.Compiler.Tests.FrontEnd;

public class RobustnessTests
{
    private const int Many = 5000;

    private static readonly string Text = File.ReadAllText(Repository.PathOf(
        "tests/StepModules.Compiler.Tests/Generation/workshop.exp"));

    public static TheoryData<string, string, string, string, string> Nestings => new()
    {
        { "ENTITY a; WHERE ", "(", "TRUE", ")", "; END_ENTITY;" },
        { "ENTITY a; WHERE ", "NOT ", "TRUE", "", "; END_ENTITY;" },
        { "ENTITY a; WHERE ", "", "TRUE", " OR TRUE", "; END_ENTITY;" },
        { "ENTITY a; b : a; WHERE EXISTS(", "", "b", ".b", "); END_ENTITY;" },
        { "ENTITY a; b : ", "LIST OF ", "REAL", "", "; END_ENTITY;" },
        { "ENTITY a SUPERTYPE OF (", "ONEOF (", "a", ")", "); END_ENTITY;" },
        { "PROCEDURE p; ", "IF TRUE THEN ", "RETURN;", " END_IF;", " END_PROCEDURE;" },
        { "PROCEDURE p; ", "CASE 1 OF 1 : ", "RETURN;", " END_CASE;", " END_PROCEDURE;" },
        { "", "PROCEDURE p; ", "", " END_PROCEDURE;", "" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Deep_nesting_is_an_error_and_no_overflow(
        string head, string open, string core, string close, string tail)
    {
        var text = head + Repeat(_ => open) + core + Repeat(_ => close) + tail;

        GenerateOnSmallStack(text).Diagnostics.Should().Contain(diagnostic => diagnostic.Code == "EXP1005");
    }

    [Theory]
    [InlineData("ENTITY e{0} SUBTYPE OF (e{1}); END_ENTITY;", "ENTITY e{0}; END_ENTITY;", true)]
    [InlineData("TYPE t{0} = LIST OF t{1}; END_TYPE;", "TYPE t{0} = REAL; END_TYPE;", true)]
    [InlineData(
        "CONSTANT c{0} : REAL := c{1} + c{1}; END_CONSTANT;", "CONSTANT c{0} : REAL := 1; END_CONSTANT;", false)]
    [InlineData("PROCEDURE p{0}; p{1}; END_PROCEDURE;", "PROCEDURE p{0}; p0; END_PROCEDURE;", false)]
    public void A_long_chain_of_declarations_is_no_overflow(string link, string last, bool isRefused)
    {
        var text = Repeat(i => link.Replace("{0}", $"{i}").Replace("{1}", $"{i + 1}")) + last.Replace("{0}", $"{Many}");

        GenerateOnSmallStack(text).HasErrors.Should().Be(isRefused);
    }

    [Fact]
    public void A_schema_cut_anywhere_has_an_error()
    {
        for (var length = 0; length < Text.IndexOf("END_SCHEMA", StringComparison.Ordinal); length += 23)
            Generate(Text[..length]).HasErrors.Should().BeTrue($"it is cut at {length}");
    }

    [Fact(Timeout = 120_000)]
    public async Task A_mutated_schema_gives_diagnostics_or_code_and_never_a_crash_or_a_hang() => await Task.Run(() =>
    {
        var tokens = Regex.Matches(Text, @"\w+\s*|\W\s*").Select(match => match.Value).ToArray();
        var random = new PCG(1, 10303);
        int Next(int limit) => (int)random.Next((uint)limit);
        var generated = 0;
        for (var round = 0; round < 1500; round++)
        {
            var mutant = (string[])tokens.Clone();
            for (var edits = 1 + Next(2); edits > 0; edits--)
            {
                var (at, other) = (Next(tokens.Length), tokens[Next(tokens.Length)] + " ");
                mutant[at] = Next(4) switch { 0 => "", 1 => mutant[at] + other, _ => other };
            }
            var text = string.Concat(mutant);

            var compilation = FluentActions.Invoking(() => Generate(text)).Should().NotThrow(text).Subject;

            compilation.Diagnostics.Where(diagnostic => diagnostic.Span.End > text.Length).Should().BeEmpty();
            (compilation.Files.Count == 0).Should().Be(compilation.HasErrors);
            generated += compilation.HasErrors ? 0 : 1;
        }
        generated.Should().BeGreaterThan(20, "some mutants must reach the emitters");
    });

    private static string Repeat(Func<int, string> piece) => string.Concat(Enumerable.Range(0, Many).Select(piece));

    private static Compilation Generate(string text) => ExpressCompiler.Generate([new("s.exp", text)], "N");

    // The size of a thread's stack on Windows.
    private static Compilation GenerateOnSmallStack(string declarations)
    {
        var task = new Task<Compilation>(() => Generate(Sample.Wrap(declarations)));
        var thread = new Thread(task.RunSynchronously, maxStackSize: 1 << 20);
        thread.Start();
        return task.GetAwaiter().GetResult();
    }
}
