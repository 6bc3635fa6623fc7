namespace Samples.Plugin;

/// <summary>What the add-in needs of a CAD system. A real add-in implements this over its host's API.</summary>
public interface ICadHost
{
    /// <summary>Raised with the path of each STEP file that the host has written.</summary>
    event Action<string> Exported;

    /// <summary>A custom property of a part, or null.</summary>
    string? PartProperty(string partNumber, string name);

    /// <summary>A custom property of a named face of a part, or null.</summary>
    string? FaceProperty(string partNumber, string faceName, string name);

    void ShowMessage(string text);

    void ShowError(string text);
}
