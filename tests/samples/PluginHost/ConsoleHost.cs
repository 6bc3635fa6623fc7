using Samples.Plugin;
using StepModules;

namespace Samples.PluginHost;

/// <summary>Stands in for a CAD system that has assembly.step open. It exports by copying a file.</summary>
internal sealed class ConsoleHost : ICadHost
{
    public event Action<string>? Exported;

    public IEnumerable<HostPart> Parts { get; } =
    [
        new("P-200")
        {
            Category = "made in house",
            Properties = { ["Finish"] = "anodised" },
            Faces =
            {
                new(new(0.02, 0.015, 0), new(0, 0, -1)) { Layer = "Ground", Colour = Rgb.Parse("#2E86DE") },
                new(new(0.02, 0, 0.005), new(0, -1, 0)) { Layer = "Painted", Colour = Rgb.Parse("#FF8000") },
                new(new(0.02, 0.03, 0.005), new(0, 1, 0)) { Layer = "Painted", Colour = Rgb.Parse("#FF8000") },

                // A hole that the export suppresses, which the add-in must say.
                new(new(0.02, 0.012, 0.005), new(0, 1, 0), radius: 0.003) { Layer = "Reamed" },
            },
        },
    ];

    public bool HasShownError { get; private set; }

    public void Export(string model, string path)
    {
        File.Copy(model, path, overwrite: true);
        Exported?.Invoke(path);
    }

    public void ShowMessage(string text) => Console.WriteLine(text);

    public void ShowError(string text)
    {
        HasShownError = true;
        Console.Error.WriteLine(text);
    }
}
