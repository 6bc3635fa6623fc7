using System.Collections.Concurrent;
using StepModules.Documents;

namespace StepModules.Editing;

/// <summary>
/// Answers that hold for one version of a document. The edits of styles and layers keep them current, so that a
/// run of such edits is linear; any other edit, and a rollback, leaves them behind.
/// </summary>
internal sealed class Lookups(long version)
{
    private long _version = version;

    /// <summary>What directly contains a shell, solid or representation.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> Parents { get; } = new();

    /// <summary>The styled items of a shell, solid or representation.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> StyledItems { get; } = new();

    /// <summary>The representations that are joined to one as further parts of the same shape.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> LinkedShapes { get; } = new();

    /// <summary>The millimetres in a context's unit of length.</summary>
    public ConcurrentDictionary<StepInstance, double> Millimetres { get; } = new();

    /// <summary>The points of a mesh's list of coordinates.</summary>
    public ConcurrentDictionary<StepInstance, Xyz[]> Coordinates { get; } = new();

    /// <summary>Only edits use it, so it needs no lock.</summary>
    public Dictionary<string, List<StepInstance>>? LayersById { get; set; }

    /// <summary>Likewise.</summary>
    public Appearance.Places? Places { get; set; }

    public static Lookups Of(InstanceStore store) =>
        HolderOf(store) is var holder && holder.Current is { } known && (holder.IsKept || known._version == store.Version)
            ? known
            : holder.Current = new(store.Version);

    /// <summary>Runs an edit under the rules, which itself corrects the answers that it makes wrong.</summary>
    public static void Edit(StepDocument document, Action<EditGuard> edit) => document.Edit(() =>
    {
        var (holder, lookups) = (HolderOf(document.Store), Of(document.Store));
        var wasKept = holder.IsKept;
        holder.IsKept = true;
        try
        {
            EditGuard.Run(document.Store, edit);
            lookups._version = document.Store.Version;
        }
        catch
        {
            holder.Current = null;
            throw;
        }
        finally
        {
            holder.IsKept = wasKept;
        }
    });

    /// <summary>For an edit that has changed the product structure.</summary>
    public void Forget()
    {
        Parents.Clear();
        StyledItems.Clear();
        LinkedShapes.Clear();
        Places = null;
    }

    private static Holder HolderOf(InstanceStore store) => store.Document.Features.Get(_ => new Holder());

    private sealed class Holder
    {
        public volatile Lookups? Current;

        public bool IsKept { get; set; }
    }
}
