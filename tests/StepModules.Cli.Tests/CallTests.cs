using System.CommandLine;
using System.CommandLine.Parsing;
using StepModules.Cli.Commands;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Tests;

public class CallTests
{
    [Theory]
    [InlineData("inspekt a.step", "there is no command 'inspekt'; choose from inspect, validate")]
    [InlineData("layer", "layer needs a command: list, add")]
    [InlineData("inspect", "FILE is missing (see 'stepmodules inspect --help')")]
    [InlineData("inspect a.step --jsn", "there is no option '--jsn'")]
    [InlineData("inspect missing.step", "missing.step: there is no such file")]
    [InlineData("inspect a.step --encoding klingon", "'klingon' is no known encoding")]
    [InlineData("inspect a.step --encoding utf-7", "'utf-7' is no known encoding")]
    [InlineData("inspect a.step --encoding", "--encoding")]
    [InlineData("inspect a.step --max-nesting 0", "between 1 and 1000")]
    [InlineData("inspect a.step --max-token-length 9T", "out of range")]
    [InlineData("inspect a.step --max-decompressed-size lots", "'lots' is not a number")]
    [InlineData("validate a.step --json --sarif", "either --json or --sarif")]
    [InlineData("layer add a.step --id A --items 1",
        "'--output' is required, or --in-place (see 'stepmodules layer add --help')")]
    [InlineData("layer add a.step --id A --items 1 2 -o b.step", "'2' is one argument too many")]
    [InlineData("layer hide a.step --id A --id B -o b.step", "--id")]
    [InlineData("convert a.step", "OUT is missing")]
    public void A_mistake_gets_status_2_and_one_line(string call, string reason) =>
        Cli.Run(call.Split(' ')).ShouldRefuse(reason);

    [Fact]
    public void An_empty_path_is_a_mistake() => Cli.Run("inspect", "").ShouldRefuse("name is empty");

    [Fact]
    public void No_arguments_show_the_help() =>
        Cli.Run().Succeeded().Output.Should().Contain("stepmodules [command]").And.Contain("Examples:");

    [Fact]
    public void Every_command_has_help_with_examples_that_parse()
    {
        foreach (var (words, verb) in Commands(Root(), []))
        {
            var help = Cli.Run([.. words, "--help"]).Succeeded().Output;

            verb.Examples.Should().NotBeEmpty();
            foreach (var example in verb.Examples)
            {
                help.Should().Contain($"  stepmodules {example}");
                Root().Parse(example.Split(" > ")[0]).Errors.Should().BeEmpty("{0} is an example", example);
            }
        }
    }

    [Fact]
    public void The_manual_names_every_command_and_option()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));
        foreach (var (words, verb) in Commands(Root(), []))
        {
            var name = words is [] ? Application.Name : string.Join(' ', words);
            manual.Should().ContainAll(verb.Options.Select(option => option.Name).Append(name));
        }
    }

    [Fact]
    public void The_manuals_examples_run()
    {
        using var folder = new TemporaryFolder();
        File.Copy(Cli.Bracket, folder.PathOf("bracket.step"));
        var examples = File.ReadLines(Repository.PathOf("docs/command-line.md"))
            .Where(line => line.StartsWith("stepmodules ", StringComparison.Ordinal)).ToList();

        examples.Should().NotBeEmpty();
        foreach (var example in examples)
        {
            var words = CommandLineParser.SplitCommandLine(example.Split(" > ")[0]).Skip(1);
            Cli.Run([.. words.Select(word => Files.DocumentFiles.FormatOf(word) is null ? word : folder.PathOf(word))])
                .Succeeded();
        }
    }

    [Fact]
    public void Cancelling_a_save_leaves_the_old_file_and_no_other()
    {
        using var folder = new TemporaryFolder();
        using var cancellation = new CancellationTokenSource();
        var target = folder.PathOf("out.step");
        File.WriteAllText(target, "old");
        var cli = Cli.WithBracket(Cli.Records($"/*{new string(' ', 20 << 20)}*/")) with
        {
            ProgressDelay = TimeSpan.Zero,
            Cancellation = cancellation.Token,
            Errors = new Tripwire("Writing"u8.ToArray(), cancellation.Cancel),
        };

        var outcome = cli.Call("convert", "-", target);

        outcome.Status.Should().Be(130);
        outcome.Errors.Should().EndWith($"stepmodules: cancelled{Environment.NewLine}");
        File.ReadAllText(target).Should().Be("old");
        Directory.GetFiles(folder.Root).Should().Equal(target);
    }

    [Theory]
    [InlineData("inspect -")]
    [InlineData("inspect - --json")]
    [InlineData("validate - --sarif")]
    [InlineData("convert - - --to json")]
    [InlineData("--help")]
    public void Output_that_cannot_be_written_gets_one_line(string call) =>
        (Cli.WithBracket() with { Output = new Tripwire([], () => throw new IOException("No space left on device")) })
            .Call(call.Split(' ')).ShouldRefuse("cannot write to standard output: No space left on device");

    private static Command Root() => Application.Root(new Terminal(() => Stream.Null, Stream.Null, Stream.Null));

    private static IEnumerable<(string[] Words, Verb Verb)> Commands(Command command, string[] words) =>
        command.Subcommands.SelectMany(sub => Commands(sub, [.. words, sub.Name])).Prepend((words, (Verb)command));

    /// <summary>A stream that acts when certain bytes are written to it.</summary>
    private sealed class Tripwire(byte[] trigger, Action act) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (buffer.AsSpan(offset, count).IndexOf(trigger) >= 0)
                act();
            base.Write(buffer, offset, count);
        }
    }
}
