namespace Samples.Plugin;

/// <summary>What the add-in needs of a CAD system. A real add-in implements this over its host's API.</summary>
public interface ICadHost
{
    /// <summary>Raised with the path of each STEP file that the host has written.</summary>
    event Action<string> Exported;

    /// <summary>The parts of the open model.</summary>
    IEnumerable<HostPart> Parts { get; }

    void ShowMessage(string text);

    void ShowError(string text);
}
