using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

/// <summary>What only the real executable can show.</summary>
public class ProcessTests
{
    [Fact]
    public async Task Json_from_standard_input_is_utf8_in_any_locale()
    {
        using var process = Start("inspect", "-", "--json");
        await Feed(process, "forms/escape-x2.step");

        using var output = new MemoryStream();
        await process.StandardOutput.BaseStream.CopyToAsync(output);

        Encoding.UTF8.GetString(output.ToArray()).Should().StartWith("{").And.Contain("\"Слой 1\"");
        JsonNode.Parse(output.ToArray()).ShouldMatch("""{"instances": 44}""");
        (await End(process)).Should().Be((0, ""));
    }

    [LinuxFact]
    public async Task A_closed_pipe_gets_status_2_and_one_line()
    {
        using var process = Start("inspect", "-");
        process.StandardOutput.Close();
        await Feed(process, "bracket.step");

        (await End(process)).Should().Be((2, "stepmodules: cannot write to standard output: Broken pipe\n"));
    }

    // SIGTERM, since a test runner in the background passes SIGINT on as ignored. Both are handled alike.
    [LinuxFact]
    public async Task A_signal_cancels_even_a_wait_for_input()
    {
        using var process = Start("validate", Cli.Bracket, "-");
        (await process.StandardOutput.ReadLineAsync()).Should().EndWith("0 errors, 0 warnings");

        using var signal = Process.Start("/bin/sh", ["-c", $"kill -TERM {process.Id}"]);

        (await End(process)).Should().Be((130, "stepmodules: cancelled\n"));
    }

    [LinuxTheory]
    [InlineData("run inspect $1 >&-", "cannot write to standard output")]
    [InlineData("run inspect $1 --json 1</dev/null", "cannot write to standard output")]
    [InlineData("ulimit -f 1; run convert $1 - --to json >big.json", "cannot write to standard output")]
    [InlineData("ulimit -f 1; run convert $1 out.step", "cannot write out.step: The file would be larger")]
    public async Task Output_that_cannot_be_written_gets_status_2_and_one_line(string script, string reason)
    {
        using var folder = new TemporaryFolder();

        var (status, errors) = await End(Shell(script, folder));

        errors.Should().StartWith($"stepmodules: {reason}").And.MatchRegex(@"\A.*\n\z");
        status.Should().Be(2);
        Directory.GetFiles(folder.Root).Select(Path.GetFileName).Should().BeSubsetOf(["big.json"]);
    }

    [LinuxTheory]
    [InlineData("echo before >log; run convert $1 /dev/stdout --to step >>log; echo after >>log")]
    [InlineData("{ echo before; run convert $1 /dev/fd/1 --to step; echo after; } >log")]
    [InlineData("{ echo before; run convert $1 /dev/stdout --to step; echo after; } | cat >log")]
    public async Task Writing_to_the_name_of_standard_output_keeps_what_is_there(string script)
    {
        using var folder = new TemporaryFolder();

        (await End(Shell(script, folder))).Should().Be((0, ""));

        File.ReadAllText(folder.PathOf("log")).Should().Be($"before\n{File.ReadAllText(Cli.Bracket)}after\n");
    }

    [LinuxFact]
    public async Task A_file_that_is_too_large_for_memory_is_named_and_the_batch_goes_on()
    {
        using var folder = new TemporaryFolder();
        var script = "truncate -s 300M huge.step; export DOTNET_GCHeapHardLimit=8000000; "
            + "run inspect huge.step $1 --json >report";

        (await End(Shell(script, folder)))
            .Should().Be((2, "stepmodules: huge.step: there is not enough memory for this file\n"));

        JsonNode.Parse(File.ReadAllText(folder.PathOf("report")))["files"][1].ShouldMatch("""{"instances": 44}""");
    }

    // The runtime's double mapping of code is a file too, which a limit on size would stop.
    private static Process Shell(string script, TemporaryFolder folder) => Process.Start(new ProcessStartInfo(
        "/bin/sh", ["-c", "run() { \"$HOST\" \"$TOOL\" \"$@\"; }; " + script, "sh", Cli.Bracket])
    {
        WorkingDirectory = folder.Root,
        RedirectStandardError = true,
        Environment = { ["HOST"] = Host, ["TOOL"] = typeof(Application).Assembly.Location,
            ["DOTNET_EnableWriteXorExecute"] = "0" },
    });

    private static string Host => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private static Process Start(params string[] arguments)
    {
        return Process.Start(new ProcessStartInfo(Host, [typeof(Application).Assembly.Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1" },
        });
    }

    private static async Task Feed(Process process, string file)
    {
        await process.StandardInput.BaseStream.WriteAsync(await File.ReadAllBytesAsync(Repository.Case(file)));
        process.StandardInput.Close();
    }

    private static async Task<(int Status, string Errors)> End(Process process)
    {
        try
        {
            var errors = await process.StandardError.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(2));
            await process.WaitForExitAsync();
            return (process.ExitCode, errors);
        }
        finally
        {
            process.Kill();
        }
    }
}
