using System.CommandLine;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create(Terminal terminal) => new ReadingVerb(
        "inspect",
        "Show the tree, products, categories, layers, colours and representations of files.",
        "inspect bracket.step",
        "inspect gearbox.stp --json --encoding windows-1251",
        "inspect exports --json")
        .Lists(terminal, json => json.WriteAll(), text => text.ShowAll(), namesFile: true);
}
