using System.Collections.Concurrent;

namespace StepModules.Editing;

/// <summary>
/// Answers that hold for one version of a document. The edits of styles and layers keep them current, so that a
/// run of such edits is linear; any other edit, and a rollback, leaves them behind.
/// </summary>
internal sealed class Lookups(long version)
{
    public long Version { get; set; } = version;

    /// <summary>What directly contains a shell, solid or representation.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> Parents { get; } = new();

    /// <summary>The styled items of a shell, solid or representation.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> StyledItems { get; } = new();

    /// <summary>Only edits use it, so it needs no lock.</summary>
    public Dictionary<string, List<StepInstance>>? LayersById { get; set; }
}
