using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace StepModules.Cli.Commands;

internal sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        standard.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in ((Verb)parseResult.CommandResult.Command).Examples)
            output.WriteLine($"  {Application.Name} {example}");
        return ExitStatus.Done;
    }
}
