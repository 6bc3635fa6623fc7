namespace Samples.Plugin;

/// <summary>What the host knows of a part, and its exporter drops.</summary>
public sealed class HostPart(string number)
{
    public string Number => number;

    public string? Category { get; set; }

    public Dictionary<string, string> Properties { get; } = [];

    public List<HostFace> Faces { get; } = [];
}
