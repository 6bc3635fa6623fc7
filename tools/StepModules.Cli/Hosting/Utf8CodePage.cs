using System.Text;

namespace StepModules.Cli.Hosting;

/// <summary>Has a Windows console show our output as UTF-8, and then gives the shell its code page back.</summary>
internal sealed class Utf8CodePage : IDisposable
{
    private readonly Encoding? _before;

    public Utf8CodePage()
    {
        if (Console.IsOutputRedirected && Console.IsErrorRedirected)
            return;
        _before = Console.OutputEncoding;
        Console.OutputEncoding = Encoding.UTF8;
    }

    public void Dispose()
    {
        if (_before is not null)
            Console.OutputEncoding = _before;
    }
}
