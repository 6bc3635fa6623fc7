using System.CommandLine;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create(Terminal terminal) => new ReadingVerb(
        "inspect",
        "Show the products, categories, layers, colours and representations of files.",
        "inspect bracket.step",
        "inspect gearbox.stp --json --encoding windows-1251",
        "inspect exports --json")
    {
        Listing.Json(),
        Listing.All(),
    }.Reports(terminal, (call, isBatch) =>
        Listing.Start(call, isBatch, terminal, (json, _) => json.WriteAll(), (text, _) => text.ShowAll(), namesFile: true));
}
