using Samples.Plugin;

namespace Samples.PluginHost;

/// <summary>Stands in for a CAD system that has assembly.step open. It exports by copying a file.</summary>
internal sealed class ConsoleHost : ICadHost
{
    public event Action<string>? Exported;

    public bool HasShownError { get; private set; }

    public void Export(string model, string path)
    {
        File.Copy(model, path, overwrite: true);
        Exported?.Invoke(path);
    }

    public string? PartProperty(string partNumber, string name) => (partNumber, name) switch
    {
        ("P-200", "Source") => "made in house",
        _ => null,
    };

    public string? FaceProperty(string partNumber, string faceName, string name) => (partNumber, faceName, name) switch
    {
        ("P-200", "bottom", "Finish") => "Ground",
        ("P-200", "front" or "back", "Finish") => "Painted",
        _ => null,
    };

    public void ShowMessage(string text) => Console.WriteLine(text);

    public void ShowError(string text)
    {
        HasShownError = true;
        Console.Error.WriteLine(text);
    }
}
