using System.Runtime.InteropServices;
using StepModules.Cli;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Validation;

using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);

// SIGXFSZ would end the process before a save could take its temporary file away and say why. Another thread handles
// it, perhaps only after all work is done, so the registration is never given up.
if (!OperatingSystem.IsWindows())
    _ = GCHandle.Alloc(PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true));
using var codePage = OperatingSystem.IsWindows() ? new Utf8CodePage() : null;

var isInteractive = !Console.IsOutputRedirected;
var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
var isPlain = isDumb || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
using var terminal = new Terminal(Console.OpenStandardInput, StandardOutput.Open(), Console.OpenStandardError())
{
    IsInteractive = isInteractive,
    CreateRichView = isInteractive && !isPlain ? () => RichView.OfConsole() : null,
    ProgressDelay = Console.IsErrorRedirected || isDumb ? null : TimeSpan.FromSeconds(0.5),
    Cancellation = cancellation.Token,
    CacheFolder = SchemaCache.DefaultFolder(),
};
return PortableCopy.IsNeededFor(args) ? PortableCopy.Run(args, terminal) : Application.Run(args, terminal);

// The first signal lets a save take its temporary file away. A second ends the process, and so does work that
// has not heeded the first after some seconds.
void Cancel(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
    _ = Task.Delay(TimeSpan.FromSeconds(5))
        .ContinueWith(_ => Environment.Exit(ExitStatus.Cancelled), TaskScheduler.Default);
}
