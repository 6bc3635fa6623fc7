using System.CommandLine;

namespace StepModules.Cli.Commands;

/// <summary>A command, with the examples that its help shows.</summary>
internal class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    /// <summary>What follows <c>stepmodules</c> in each. A group shows the first of each of its commands.</summary>
    public IEnumerable<string> Examples =>
        examples.Length > 0 ? examples : Subcommands.Cast<Verb>().Select(verb => verb.Examples.First());

    public void Add(IEnumerable<Option> options)
    {
        foreach (var option in options)
            Add(option);
    }
}
