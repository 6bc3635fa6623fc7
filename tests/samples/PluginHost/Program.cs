using System.Runtime.InteropServices;
using Samples.Plugin;
using Samples.PluginHost;

if (args.Length != 2 || !File.Exists(args[0]))
{
    Console.Error.WriteLine("Usage: PluginHost MODEL.step EXPORT.step, where the first file exists.");
    return 2;
}

var host = new ConsoleHost();
host.ShowMessage($"Running on {RuntimeInformation.FrameworkDescription}.");
using var addIn = new FinishAddIn(host);
host.Export(args[0], args[1]);
return host.HasShownError ? 1 : 0;
