using System.CommandLine;
using System.CommandLine.Parsing;

namespace StepModules.Cli.Commands;

/// <summary>Reads a call's options and arguments by name.</summary>
internal static class CallValues
{
    public static bool Has(this ParseResult call, string name) =>
        call.Find(name) is OptionResult { Implicit: false };

    public static string? Text(this ParseResult call, string name) => call.Texts(name) is [var text] ? text : null;

    public static string Path(this ParseResult call, string name) => Mistakes.CheckPath(call, call.Text(name)!);

    public static string[] Texts(this ParseResult call, string name) =>
        call.Find(name) is { } result ? [.. result.Tokens.Select(token => token.Value)] : [];

    /// <summary>The members of a repeated option whose values are lists such as <c>15,17</c>.</summary>
    public static string[] Members(this ParseResult call, string name) =>
        string.Join(',', call.Texts(name)).Split([',', ' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    // Commands that share code need not offer all of its options.
    private static SymbolResult? Find(this ParseResult call, string name) =>
        name[0] != '-' || call.CommandResult.Command.Options.Any(option => option.Name == name)
            ? call.GetResult(name)
            : null;
}
