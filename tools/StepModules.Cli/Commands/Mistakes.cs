using System.CommandLine;
using System.CommandLine.Parsing;

namespace StepModules.Cli.Commands;

/// <summary>Says in one line what is wrong with a call, and where its help is.</summary>
internal static class Mistakes
{
    /// <summary>The most telling of the parser's errors.</summary>
    public static UnusableException In(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
        return Of(call, call.UnmatchedTokens switch
        {
            [var word, ..] when IsOption(word) => $"there is no option '{word}'",
            [var word, ..] when commands.Length > 0 => $"there is no command '{word}'; choose from {commands}",
            [var word, ..] => $"'{word}' is one argument too many",
            _ when commands.Length > 0 => $"{command.Name} needs a command: {commands}",
            _ when call.Errors[0].SymbolResult is ArgumentResult { Tokens: [] } missing =>
                $"{missing.Argument.Name} is missing",
            _ => call.Errors[0].Message.TrimEnd('.'),
        });
    }

    public static UnusableException Of(ParseResult call, string reason)
    {
        var words = "--help";
        for (SymbolResult? level = call.CommandResult; level is CommandResult result; level = level.Parent)
            words = $"{result.Command.Name} {words}";
        return new($"{reason} (see '{words}')");
    }

    /// <summary>The parser takes a misspelt option for a path, wherever a path may stand.</summary>
    public static string CheckPath(ParseResult call, string path) =>
        path.Length == 0 ? throw Of(call, "a file's name is empty")
        : IsOption(path) && !Path.Exists(path) ? throw Of(call, $"there is no option '{path}'")
        : path;

    private static bool IsOption(string word) => word is ['-', _, ..];
}
