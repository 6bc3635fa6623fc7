using System.Collections.Concurrent;
using StepModules.Appearance;
using StepModules.Documents;
using StepModules.Express;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Editing;

/// <summary>
/// Answers about a document's products, shapes and styles. They outlast the edits of styles, layers, names and
/// properties, so that a run of those is linear. A change of the structure or the geometry leaves them behind.
/// </summary>
internal sealed class Lookups
{
    /// <summary>What directly contains a shell, solid or representation.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> Parents { get; } = new();

    /// <summary>The styled items of a shell, solid or representation, or of an item that has many.</summary>
    public ConcurrentDictionary<StepInstance, StyleIndex> StyledItems { get; } = new();

    /// <summary>The representations that are joined to one as further parts of the same shape.</summary>
    public ConcurrentDictionary<StepInstance, StepInstance[]> LinkedShapes { get; } = new();

    /// <summary>The millimetres in a context's unit of length.</summary>
    public ConcurrentDictionary<StepInstance, double> Millimetres { get; } = new();

    /// <summary>The points of a mesh's list of coordinates.</summary>
    public ConcurrentDictionary<StepInstance, Xyz[]> Coordinates { get; } = new();

    public AssemblyGraph? Graph { get; set; }

    /// <summary>Only edits use it, so it needs no lock.</summary>
    public Places? Places { get; set; }

    public static Lookups Of(InstanceStore store) => KeeperOf(store).Current;

    /// <summary>Runs an edit under the rules, which itself corrects the answers that it makes wrong.</summary>
    public static void Edit(StepDocument document, Action<EditGuard> edit) =>
        document.RunEdit(() => KeeperOf(document.Store).Keep(() => EditGuard.Run(document.Store, edit)));

    /// <summary>For an edit that has changed the product structure.</summary>
    public void Forget()
    {
        Parents.Clear();
        StyledItems.Clear();
        LinkedShapes.Clear();
        (Graph, Places) = (null, null);
    }

    /// <summary>For an edit that has copied a component: what the copy shares has more containers now.</summary>
    public void ForgetAround(IEnumerable<StepInstance> copies)
    {
        foreach (var shared in copies.SelectMany(copy => copy.References.Append(ShapeGraph.PlacedBy(copy) ?? copy)))
            Parents.TryRemove(shared, out _);
        Graph = null;
    }

    private static Keeper KeeperOf(InstanceStore store) => store.Document.Features.Get(one => new Keeper(one.Store));

    /// <summary>Follows the changes, and drops the answers at the first that may bear on them.</summary>
    private sealed class Keeper(InstanceStore store) : IChangeObserver
    {
        private volatile Lookups? _current;
        private long _version;
        private bool _isKept;

        public Lookups Current
        {
            get
            {
                if (_current is { } known && (_isKept || _version == store.Version))
                    return known;
                lock (this)
                {
                    if (_current is null || _version != store.Version)
                        (_current, _version) = (new(), store.Version);
                    return _current;
                }
            }
        }

        public void Keep(Action edit)
        {
            var wasKept = _isKept;
            (_current, _isKept) = (Current, true);
            try
            {
                edit();
                _version = store.Version;
            }
            catch
            {
                _current = null;
                throw;
            }
            finally
            {
                _isKept = wasKept;
            }
        }

        public void Listed(StepInstance instance, bool isIn)
        {
            if (IsCurrent() && !_isKept && ShapeChanges.ByListing(instance))
                _current = null;
            Refile(instance, instance.Stored(StyledItem_Item), isIn);
        }

        public void Assigned(StepInstance instance, AttributeDefinition attribute, Value before, Value after)
        {
            if (IsCurrent() && !_isKept && ShapeChanges.ByAssigning(instance, before, after))
                _current = null;
            if (Twins.Match(attribute, StyledItem_Item))
                Refile(instance, before, isIn: false);
            Refile(instance, instance.Stored(StyledItem_Item), !instance.IsRemoved);
        }

        // A version that was passed over is a change that observers are not told of.
        private bool IsCurrent()
        {
            if (!_isKept && _version != store.Version - 1)
                _current = null;
            _version = store.Version;
            return _current is not null;
        }

        private void Refile(StepInstance styled, Value item, bool isIn)
        {
            if (item.Instance is StepInstance target
                && _current?.StyledItems.TryGetValue(target, out var index) == true)
                index!.Refile(styled, isIn);
        }
    }
}
