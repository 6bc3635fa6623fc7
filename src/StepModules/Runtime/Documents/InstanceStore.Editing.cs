using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

// Every change to a document passes through here, so that the indexes and the journal stay in step with it.
internal sealed partial class InstanceStore : IFileEdits
{
    private readonly List<StepInstance> _added = [];
    private readonly List<StepInstance> _touched = [];
    private readonly HashSet<int> _withNewMakeup = [];
    private readonly Dictionary<Makeup, HashSet<int>> _rowsByNewMakeup = [];
    private readonly HashSet<Makeup> _undeclaredMakeups = [];
    private readonly List<(string Code, string Message, int Row)> _warnings = [];
    private readonly FileSchemaUpdater _fileSchema;
    private Dictionary<(Instance, AttributeSlot), Aggregate>? _soundLists;
    private int _removedCount;

    public Journal Journal { get; }

    /// <inheritdoc cref="Validation.InstanceChecker.SoundLists"/>
    public Dictionary<(Instance, AttributeSlot), Aggregate> SoundLists => _soundLists ??= [];

    /// <summary>
    /// Rises with every change, so that caches can tell when they are stale. An <see cref="IChangeObserver"/> is told
    /// of each rise, but for one where an instance changes its entities or a foreign parameter.
    /// </summary>
    public long Version { get; private set; }

    public bool HasEdits => Origin.Version > 0;

    public IReadOnlyList<StepInstance> Added => _added;

    /// <summary>The file's instances that have been edited or removed at some time.</summary>
    public IReadOnlyList<StepInstance> Touched => _touched;

    /// <summary>Told of each instance before it changes, and after it is added.</summary>
    public IEditListener? Listener { get; set; }

    IEnumerable<(int Row, Record? Replacement)> IFileEdits.Changed
    {
        get
        {
            foreach (var instance in _touched.OrderBy(instance => instance.Row))
            {
                if (instance.IsRemoved)
                    yield return (instance.Row, null);
                else if (instance.Record is var record && !SameParts(record, instance.OriginalRecord))
                    yield return (instance.Row, record);
            }
        }
    }

    IEnumerable<(long Number, Record Record)> IFileEdits.Added
    {
        get
        {
            foreach (var instance in _added.Where(instance => !instance.IsRemoved))
                yield return (instance.Number, instance.Record);
        }
    }

    int IFileEdits.Fit(string schema, string entity) =>
        _fileSchema.Has(schema, Schemas.Catalog.FindEntity(entity)) switch { true => 2, false => 1, null => 0 };

    /// <summary>Adds an instance with the new and removed instances that it reaches, those first.</summary>
    public void Add(StepInstance root) => Journal.Run(() =>
    {
        foreach (var instance in Graph.DependenciesFirst([root], IsOutside, instance => instance.Targets()))
        {
            if (instance.IsRemoved)
                SetRemoved(instance, false);
            else
                Append(instance);
        }
    });

    /// <summary>Removes an instance, whether or not anything refers to it.</summary>
    public void Remove(StepInstance instance) => Journal.Run(() => SetRemoved(instance, true));

    public void Set(StepInstance instance, AttributeSlot slot, Value value) => Journal.Run(() =>
    {
        var before = instance.Stored(slot);
        foreach (var target in References.In(References.Difference(before, value).Come))
        {
            if (IsOutside((StepInstance)target))
                Add((StepInstance)target);
        }

        // Checking all of a long list again for each member that it gains or loses would be quadratic.
        if (Listener is not null && !References.IsMoreOfTheSame(before, value))
            Listener.Changing(instance);

        Touch(instance);
        Assign(instance, slot.Attribute, value);
        Journal.OnRollback(() => Assign(instance, slot.Attribute, before));
        Journal.Step?.Note(
            () => Assign(instance, slot.Attribute, before), () => Assign(instance, slot.Attribute, value));
    });

    public void SetMakeup(StepInstance instance, Makeup makeup) => Journal.Run(() =>
    {
        Listener?.Changing(instance);
        Touch(instance);
        var before = instance.Snapshot();
        Rebuild(instance, () => instance.SetMakeupInPlace(Schemas.Catalog.AsStored(makeup)));
        Journal.OnRollback(() => Rebuild(instance, () => instance.Restore(before)));
        if (Journal.Step is { } step)
            NoteRetyped(step, instance, before);
    });

    /// <summary>Changes what only an instance's record holds: a parameter that no attribute stands for.</summary>
    public void ChangeRecord(StepInstance instance, Action change, Action undo) => Journal.Run(() =>
    {
        Touch(instance);
        Recount(change);
        Journal.OnRollback(() => Recount(undo));
        Journal.Step?.Note(() => Recount(undo), () => Recount(change));

        void Recount(Action step)
        {
            Index.Built?.Count(instance, -1);
            step();
            Index.Built?.Count(instance, +1);
            instance.Version = ++Version;
        }
    });

    /// <summary>Adds a warning about an instance to the document, unless the running edit is undone.</summary>
    public void Warn(string code, string message, StepInstance? about) => Journal.Run(() =>
    {
        _warnings.Add((code, message, about is { IsFromFile: true } ? about.Row : -1));
        Journal.OnRollback(() => _warnings.RemoveAt(_warnings.Count - 1));
    });

    public void PrepareHeader()
    {
        if (Document.IsNew)
            _fileSchema.EnsureNotEmpty();
    }

    public bool FileSchemaMayHave(EntityDefinition entity) => _fileSchema.MayHave(entity);

    private static bool SameParts(Record left, Record right)
    {
        var isSame = left.Parts.Length == right.Parts.Length;
        for (var i = 0; isSame && i < left.Parts.Length; i++)
        {
            isSame = left.Parts[i].Name == right.Parts[i].Name &&
                Parameter.AreEqual(left.Parts[i].ParameterArray, right.Parts[i].ParameterArray);
        }

        return isSame;
    }

    private bool IsOutside(StepInstance instance) => instance.Owner is null || instance.Owner == this
        ? instance.Owner is null || instance.IsRemoved
        : throw new StepEditException($"{instance.Label} belongs to another document.");

    private void Append(StepInstance instance)
    {
        var first = _added.Count > 0 ? _added[0].Number : File.FirstFreeNumber();
        if (first <= 0 || long.MaxValue - first < _added.Count)
            throw new StepEditException($"{Document.FileName} has no instance number left above its highest.");

        if (Schemas.Catalog.AsStored(instance.Makeup) is var stored && stored != instance.Makeup)
            BecomeTwin(instance, stored);
        if (!_rowsByNewMakeup.ContainsKey(instance.Makeup))
            RefuseIfMisread(instance.Makeup);

        Enter(instance, first + _added.Count);
        Journal.OnRollback(() => Leave(instance));
        if (Journal.Step is { } step)
            NoteAdded(step, instance);
        Listener?.Added(instance);
    }

    private void Enter(StepInstance instance, long number)
    {
        instance.Attach(this, File.Count + _added.Count, number);
        _added.Add(instance);
        Enlist(instance, +1);
    }

    private void Leave(StepInstance last)
    {
        Enlist(last, -1);
        _added.RemoveAt(_added.Count - 1);
        last.Attach(null, -1, 0);
    }

    private void BecomeTwin(StepInstance instance, Makeup twin)
    {
        var before = instance.Snapshot();
        if (Array.Find(
            before.Makeup.ExplicitSlots, slot => instance.Stored(slot).Exists && twin.SlotOf(slot.Attribute) is null)
            is { } homeless)
        {
            throw new StepEditException(
                $"{instance.Label} cannot be written, as {twin} of {twin.Leaves[0].Schema} has no {homeless.Name}.");
        }

        instance.SetMakeupInPlace(twin);
        foreach (var slot in twin.ExplicitSlots)
            instance.StoreInPlace(slot.Attribute, slot.Type.Conform(instance.Stored(slot)));
        Journal.OnRollback(() => instance.Restore(before));
    }

    private void RefuseIfMisread(Makeup makeup)
    {
        foreach (var entity in makeup.Leaves.Length == 1 ? makeup.Leaves : makeup.Entities)
        {
            if (!entity.IsForeign && Schemas.Catalog.EntityOfView(entity.ViewType!) == entity &&
                Schemas.Catalog.FindEntity(entity.Name) is { } read && !Twins.Match(read, entity))
            {
                throw new StepEditException(
                    $"{entity} of {entity.Schema} cannot be written, as it would be read as {read} of {read.Schema}.");
            }
        }
    }

    private void SetRemoved(StepInstance instance, bool removed)
    {
        Touch(instance);
        instance.IsRemoved = removed;
        instance.Version = ++Version;
        _removedCount += removed ? 1 : -1;
        Index.Built?.Count(instance, removed ? -1 : +1);
        Document.Features.Listed(instance, !removed);
        Journal.OnRollback(() => SetRemoved(instance, !removed));
        if (Journal.Step is { } step)
            NoteRemoved(step, instance, removed);
    }

    private void Touch(StepInstance instance)
    {
        if (instance.IsTouched)
            return;

        instance.Pin();
        _touched.Add(instance);
        Index.Touch(instance);
    }

    private void Assign(StepInstance instance, AttributeDefinition attribute, Value value)
    {
        var before = instance.Stored(attribute);
        Index.Built?.Replace(instance, attribute, before, value);
        instance.StoreInPlace(attribute, value);
        instance.Version = ++Version;
        Document.Features.Assigned(instance, attribute, before, value);
    }

    private void Rebuild(StepInstance instance, Action change)
    {
        Enlist(instance, -1);
        change();
        Version++;
        _withNewMakeup.Add(instance.Row);
        Enlist(instance, +1);
    }

    private void Enlist(StepInstance instance, int change)
    {
        var rows = _rowsByNewMakeup.GetOrCreate(instance.Makeup);
        if (change < 0)
            rows.Remove(instance.Row);
        else if (rows.Add(instance.Row) && rows.Count == 1)
            _undeclaredMakeups.Add(instance.Makeup);

        if (!instance.IsRemoved)
            Index.Built?.Count(instance, change);
        instance.Version = ++Version;
        Document.Features.Listed(instance, change > 0 && !instance.IsRemoved);
    }

    private void Commit()
    {
        foreach (var (code, message, row) in _warnings)
            File.Warn(code, message, row);
        _warnings.Clear();
        if (_undeclaredMakeups.Count == 0)
            return;

        _fileSchema.Declare(_undeclaredMakeups.Where(makeup => _rowsByNewMakeup[makeup].Count > 0), Journal.History);
        _undeclaredMakeups.Clear();
    }
}
