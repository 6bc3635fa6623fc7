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

    [UnixFact]
    public async Task A_closed_pipe_gets_status_2_and_one_line()
    {
        using var process = Start("inspect", "-");
        process.StandardOutput.Close();
        await Feed(process, "bracket.step");

        (await End(process)).Should().Be((2, "stepmodules: cannot write to standard output: Broken pipe\n"));
    }

    // SIGTERM, since a test runner in the background passes SIGINT on as ignored. Both are handled alike.
    [UnixFact]
    public async Task A_signal_cancels_even_a_wait_for_input()
    {
        using var process = Start("validate", Cli.Bracket, "-");
        (await process.StandardOutput.ReadLineAsync()).Should().EndWith("0 errors, 0 warnings");

        using var signal = Process.Start("/bin/sh", ["-c", $"kill -TERM {process.Id}"]);

        (await End(process)).Should().Be((130, "stepmodules: cancelled\n"));
    }

    private static Process Start(params string[] arguments)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        return Process.Start(new ProcessStartInfo(host, [typeof(Application).Assembly.Location, .. arguments])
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

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix pipes and signals." : null;
    }
}
