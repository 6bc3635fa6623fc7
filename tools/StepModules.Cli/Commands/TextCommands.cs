using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Operations;

namespace StepModules.Cli.Commands;

/// <summary>The commands that work on all the text of a file.</summary>
internal static class TextCommands
{
    private const int MostTextsShown = 5;

    public static Command Scrub(Terminal terminal) => new EditingVerb(
        "scrub",
        "Remove people, organisations, addresses, local paths and comments.",
        "scrub stand.step -o clean.step",
        "scrub stand.step --attributes --part-names --time-stamps --list -o clean.step")
    {
        NewOption.Flag("--attributes", "Remove user attributes too."),
        NewOption.Flag("--part-names", "Replace the names of parts and occurrences by numbers."),
        NewOption.Flag("--time-stamps", "Set all dates and times to the start of 1970."),
        NewOption.Flag("--list", "Show every text that was removed or left, not just a few of each entity."),
    }.Derives(terminal, call => document =>
    {
        var result = document.Scrub(new()
        {
            UserAttributes = call.Has("--attributes"),
            PartNames = call.Has("--part-names"),
            TimeStamps = call.Has("--time-stamps"),
        });
        foreach (var (verb, texts) in new[] { ("removed from", result.Removed), ("left in", result.Left) })
        {
            foreach (var place in texts.GroupBy(one => one.Place, one => $"'{one.Text}'"))
                terminal.Tell(
                    $"{verb} {place.Key}: " +
                    $"{Wording.List([.. place.Distinct()], call.Has("--list") ? int.MaxValue : MostTextsShown)}");
        }

        return (result.Document,
            $"removed {Wording.Count(result.Removed.Count, "text")}, " +
            $"left {Wording.Number(result.Left.Count)} to look at");
    });

    public static Command Recode(Terminal terminal) => new EditingVerb(
        "recode",
        "Rewrite text that is in a code page, or in UTF-8, with the standard's escapes.",
        "recode part.step --encoding shift_jis -o plain.step")
        .Edits(terminal, _ => document => $"recoded {Wording.Count(document.Recode(), "record")}");
}
