using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using StepModules.Cli.Commands;

namespace StepModules.Cli.Hosting;

/// <summary>
/// A native program cannot load the code that <c>validate --schema</c> compiles. So the native tool comes with
/// a copy of itself for the .NET runtime, and hands such a call to it with the same streams.
/// </summary>
internal static class PortableCopy
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(1);

    public static bool IsNeededFor(string[] arguments) => !RuntimeFeature.IsDynamicCodeSupported
        && arguments is [ValidateCommand.Name, ..]
        && arguments.Any(argument => argument.Split('=', ':')[0] == ValidateCommand.SchemaFlag);

    public static int Run(string[] arguments, Terminal terminal)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "portable", "StepModules.Cli.dll");
        if (!File.Exists(program))
            return Refuse($"{program}, which is missing; install the tool again");

        try
        {
            using var copy = Process.Start(Host(), [program, .. arguments]);

            // Ctrl-C reaches both processes, but a signal to this one does not.
            using var stopping = terminal.Cancellation.Register(() => Task.Delay(TimeToStop).ContinueWith(
                _ => copy.Kill(), TaskScheduler.Default));
            copy.WaitForExit();
            return terminal.Cancellation.IsCancellationRequested ? ExitStatus.Cancelled : copy.ExitCode;
        }
        catch (Win32Exception)
        {
            return Refuse("the .NET runtime; put dotnet on the PATH, or set DOTNET_ROOT");
        }

        int Refuse(string need)
        {
            terminal.Complain($"{ValidateCommand.SchemaFlag} needs {need}");
            return ExitStatus.Unusable;
        }
    }

    private static string Host()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        return Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } root
            && Path.Combine(root, name) is var host && File.Exists(host) ? host : name;
    }
}
