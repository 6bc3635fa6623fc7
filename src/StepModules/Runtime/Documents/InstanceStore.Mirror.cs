using System.Collections.Concurrent;
using StepModules.Express;

namespace StepModules.Documents;

// A mirror shows the instances of a store through objects of its own, and shares only the indexes. A pass over a large
// file takes one mirror after another, so its objects die young, and threads with a mirror each never wait.
internal sealed partial class InstanceStore
{
    private ConcurrentDictionary<int, StepInstance>? _reflectedAdditions;

    public InstanceStore(StepDocument document, InstanceStore origin)
    {
        (Document, File, Schemas, Origin) = (document, origin.File, origin.Schemas, origin);
        (_layouts, _repeats, _fileSchema) = (origin._layouts, origin._repeats, origin._fileSchema);
        _pages = new(File.Count);
        Index = new(this);
        Journal = new(RefuseIfMirror, Commit);
    }

    /// <summary>The store that holds the edits: this one, unless it is a mirror.</summary>
    public InstanceStore Origin { get; }

    public bool IsMirror => Origin != this;

    /// <summary>About how many rows have got an object, which measures what a mirror has cost.</summary>
    public int ObjectCount { get; private set; }

    public void RefuseIfMirror()
    {
        if (IsMirror)
            throw new StepEditException("What Scan gives cannot be changed. Use All, or Find with its number.");
    }

    /// <summary>A value of the origin, with this mirror's instances in place of its own.</summary>
    public Value Reflect(Value value) => value switch
    {
        { Instance: StepInstance instance } when instance.Owner == Origin => Value.Of(At(instance.Row)),
        { Aggregate: { } members } => Value.Of(members.ConvertAll(Reflect)),
        _ => value,
    };

    private StepInstance ReflectAddition(int row) => LazyInitializer.EnsureInitialized(ref _reflectedAdditions)!
        .GetOrAdd(row, _ => new StepInstance(this, Origin.At(row)) { Ordinal = ObjectCount++ });

    private StepInstance Create(int row) => IsMirror && HasEdits && Origin.Existing(row) is { IsTouched: true } edited
        ? new(this, edited) { Ordinal = ObjectCount++ }
        : new(this, row, LayoutOfType(File.TypeAt(row))) { Ordinal = ObjectCount++ };
}
