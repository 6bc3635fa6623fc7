using System.Text;
using System.Text.Json.Nodes;
using Spectre.Console;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Tests;

/// <summary>Runs the command line in this process, by default as if its streams were piped.</summary>
internal sealed record Cli
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    public static string Bracket { get; } = Repository.Case("bracket.step");

    public Stream Input { get; init; } = Stream.Null;

    public MemoryStream Output { get; init; }

    public MemoryStream Errors { get; init; }

    public bool OnTerminal { get; init; }

    public int Width { get; init; } = 120;

    public TimeSpan? ProgressDelay { get; init; }

    public string CacheFolder { get; init; }

    public CancellationToken Cancellation { get; init; }

    public static Outcome Run(params string[] arguments) => new Cli().Call(arguments);

    /// <summary>Standard input that holds the bracket with some of its text replaced.</summary>
    public static Cli WithBracket(params (string Old, string New)[] changes) =>
        new() { Input = new MemoryStream(Encoding.UTF8.GetBytes(BracketWith(changes))) };

    public static string BracketWith(params (string Old, string New)[] changes) =>
        changes.Aggregate(File.ReadAllText(Bracket), (text, change) =>
        {
            text.Should().Contain(change.Old);
            return text.Replace(change.Old, change.New);
        });

    /// <summary>The change that adds records to the bracket.</summary>
    public static (string, string) Records(string records) => ("#55=", records + "\n#55=");

    public Outcome Call(params string[] arguments)
    {
        var (output, errors) = (Output ?? new(), Errors ?? new());
        using var drawn = new StreamWriter(output, StrictUtf8) { AutoFlush = OnTerminal };
        using var terminal = new Terminal(() => Input, output, errors)
        {
            IsInteractive = OnTerminal,
            CreateRichView = OnTerminal ? () => new RichView(ConsoleOn(drawn)) : null,
            ProgressDelay = ProgressDelay,
            Cancellation = Cancellation,
            CacheFolder = CacheFolder,
        };
        var status = Application.Run(arguments, terminal);
        return new(status, StrictUtf8.GetString(output.ToArray()), StrictUtf8.GetString(errors.ToArray()));
    }

    private IAnsiConsole ConsoleOn(TextWriter writer)
    {
        var console = AnsiConsole.Create(new()
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.TrueColor,
            Out = new AnsiConsoleOutput(writer),
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width;
        return console;
    }
}

internal sealed record Outcome(int Status, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public string[] Lines => Split(Output);

    public string[] ErrorLines => Split(Errors);

    /// <summary>The lines of the output, with each run of spaces as one.</summary>
    public IEnumerable<string> Rows =>
        Lines.Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    public Outcome Succeeded()
    {
        Status.Should().Be(0, "{0}", Errors);
        return this;
    }

    /// <summary>Asserts status 2, no output, and one line that holds the reason.</summary>
    public void ShouldRefuse(string reason)
    {
        ErrorLines.Should().ContainSingle().Which.Should().StartWith("stepmodules: ").And.Contain(reason);
        Errors.Should().NotContain("StepLoadOptions").And.NotContain("(Parameter");
        Status.Should().Be(2);
        Output.Should().BeEmpty();
    }

    private static string[] Split(string text) =>
        text.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
}
