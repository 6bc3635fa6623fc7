using StepModules.Documents;
using StepModules.Express;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules;

/// <summary>One numbered instance of a file, whether or not a schema declares its entity.</summary>
public sealed partial class StepInstance : Instance
{
    private int _originalRow = -1;
    private Record? _rewritten;

    internal StepInstance(Makeup makeup)
        : base(makeup)
    {
        Row = -1;
        IsTouched = true;
    }

    internal StepInstance(InstanceStore store, int row, RecordLayout layout)
        : base(layout.Makeup)
    {
        Attach(store, row, store.File.NumberAt(row));
        Layout = layout;
        _originalRow = row;
    }

    /// <summary>A new instance that a record describes. What that refers to must be in the store.</summary>
    internal StepInstance(Record record, RecordLayout layout, InstanceStore store)
        : this(layout.Makeup)
    {
        (Layout, _rewritten) = (layout, record);
        Reset(layout.Makeup, ParameterDecoder.Decode(record, layout, store));
    }

    /// <summary>Stands in a mirror for a new or edited instance.</summary>
    internal StepInstance(InstanceStore mirror, StepInstance original)
        : base(original.Makeup)
    {
        Attach(mirror, original.Row, original.Number);
        (Layout, _originalRow, _rewritten) = (original.Layout, original._originalRow, original._rewritten);
        (IsTouched, IsRemoved) = (true, original.IsRemoved);
    }

    /// <summary>The number after <c>#</c>; 0 until the instance is added to a document.</summary>
    public long Number { get; private set; }

    /// <summary>The document that it is in; null before it is added and after it is removed.</summary>
    public StepDocument? Document => IsRemoved ? null : Owner?.Document;

    /// <summary>The line of the loaded file on which it starts; null for a new instance.</summary>
    public long? Line => IsFromFile ? Owner!.File.PositionOf(Row).Line : null;

    /// <summary>Its entity's full name in lower case; for a complex instance, the names joined by <c>+</c>.</summary>
    public string TypeName => Makeup.ToString().ToLowerInvariant();

    /// <summary>Whether it is of an entity that the document's schemas do not declare, such as a face.</summary>
    public bool IsForeign => Makeup.HasForeignPart;

    /// <summary>Its record as it would be saved now: one part, or one for each entity of a complex instance.</summary>
    /// <exception cref="StepEditException">The pending changes, which it applies first, are invalid.</exception>
    public IReadOnlyList<RecordPart> Parts
    {
        get
        {
            Owner?.Document.ApplyChanges();
            return Record.Parts;
        }
    }

    /// <summary>The distinct instances that it refers to, in the order of its parameters.</summary>
    public IReadOnlyList<StepInstance> References
    {
        get
        {
            var areValuesWhole = Owner is null || (IsKnownFlawless && !IsTouched && !Layout!.IsComplex && !IsForeign);
            var targets = areValuesWhole
                ? Targets()
                : ReferencedNumbers().Select(Owner!.Find).OfType<StepInstance>().ToList();
            return targets.Count < 2 ? targets : [.. targets.Distinct()];
        }
    }

    /// <summary>The distinct instances that refer to it, in the order of the file.</summary>
    public IReadOnlyList<StepInstance> ReferencedBy => Owner?.Index.Referrers(this) ?? [];

    internal InstanceStore? Owner { get; private set; }

    internal override Population? Population => Owner;

    /// <summary>The position in the store: the file's rows come first.</summary>
    internal int Row { get; private set; }

    /// <summary>How many of the store's rows got their object before this one.</summary>
    internal int Ordinal { get; init; }

    internal bool IsFromFile => _originalRow >= 0 && _originalRow == Row;

    /// <summary>Whether its values, rather than a record of the file, say what it is.</summary>
    internal bool IsTouched { get; private set; }

    internal bool IsRemoved { get; set; }

    /// <summary>Whether decoding has shown that its record has no fault of form, count or reference.</summary>
    internal bool IsKnownFlawless { get; private set; }

    /// <summary>The store's version at its last change.</summary>
    internal long Version { get; set; }

    /// <summary>The layout of <see cref="BaseRecord"/>; null if there is none.</summary>
    internal RecordLayout? Layout { get; private set; }

    /// <summary>The record that it, or the instance that it is a copy of, was read from.</summary>
    internal Record OriginalRecord => Owner!.Records.Read(_originalRow);

    /// <summary>That record, with the foreign parameters that have been set since.</summary>
    internal Record BaseRecord => _rewritten ?? OriginalRecord;

    internal Record Record =>
        IsTouched
            ? RecordEncoder.Encode(this) with { CopyOf = _originalRow < 0 ? null : _originalRow }
            : OriginalRecord;

    /// <summary>Whether an attribute holds something that is no value, such as a reference to nothing.</summary>
    internal bool HasUnreadableValue => Array.Exists(Values, value => value.IsPartlyUnreadable);

    /// <summary>The first of the ARM objects that map to it, which are chained.</summary>
    internal ArmInstance? FirstArm { get; set; }

    internal string Label => Number > 0 ? $"{this} {TypeName}" : $"new {TypeName}";

    /// <summary>
    /// Whether it is of an entity or a subtype of it. Foreign entities such as <c>face</c> are known too.
    /// </summary>
    public bool Is(string entityName) => Makeup.EntityNamed(entityName) is not null;

    /// <summary>
    /// Its typed MIM view, or the ARM object that maps to it; null if it is no <typeparamref name="T"/>.
    /// </summary>
    public T? As<T>()
        where T : StepEntity => As<T>(Owner?.Schemas.Catalog.EntityOfView(typeof(T)));

    /// <summary>The instance's name in a file, such as <c>#12</c>.</summary>
    public override string ToString() => Number > 0 ? FormattableString.Invariant($"#{Number}") : Label;

    internal T? As<T>(EntityDefinition? entityOfView)
        where T : StepEntity =>
        entityOfView is { Schema.IsArm: true } ? Owner!.Document.Arm.Read(this, entityOfView)?.View<T>() : View<T>();

    /// <summary>An instance that typed views can stand on: what a rule constructed is copied.</summary>
    internal static Instance Viewable(Instance instance)
    {
        if (instance.GetType() != typeof(Instance))
            return instance;

        var copy = instance.Makeup.Leaves[0].Schema.IsArm
            ? (Instance)new ArmInstance(instance.Makeup)
            : new StepInstance(instance.Makeup);
        foreach (var slot in instance.Makeup.ExplicitSlots)
        {
            if (!slot.IsDerived)
                copy.Store(slot.Attribute, Viewable(instance.Stored(slot)));
        }

        return copy;
    }

    internal static Value Viewable(Value value) => value switch
    {
        { Instance: { } instance } => Value.Of(Viewable(instance)),
        { Aggregate: { MayHaveInstances: true } members } => Value.Of(members.ConvertAll(Viewable)),
        _ => value,
    };

    internal override void Store(AttributeSlot slot, Value value)
    {
        if (!IsWritable(Documents.References.Difference(Stored(slot), value).Come))
            throw new StepEditException($"{Label}: {slot.Name} is {value}, but a file holds only finite numbers.");
        if (Layout is not null && (Makeup.HasForeignPart || !IsTouched))
            RefuseIfRecordWouldLose(slot);

        if (Owner is null || IsRemoved)
            base.Store(slot, value);
        else
            Owner.Set(this, slot, value);
    }

    internal override void SetMakeup(Makeup makeup)
    {
        if (Layout is not null)
            RefuseIfRecordWouldLose(null);

        // The store lists even a removed instance by its makeup, as it may come back.
        if (Owner is null)
            base.SetMakeup(makeup);
        else
            Owner.SetMakeup(this, makeup);
    }

    /// <summary>Adds an instance like this one to the same document.</summary>
    internal StepInstance Copy()
    {
        if (Layout is not null)
            RefuseIfBroken(BaseRecord);

        var copy = new StepInstance(Makeup) { Layout = Layout, _originalRow = _originalRow, _rewritten = _rewritten };
        copy.Restore(Snapshot());
        Owner!.Add(copy);
        Owner.Listener?.Copied(copy, this);
        return copy;
    }

    /// <summary>The values of an untouched record; null unless it is flawless and plainly spelt.</summary>
    internal Value[]? TryDecodePlainly()
    {
        var values = PlainDecoder.TryDecode(_originalRow, Layout!, Owner!);
        IsKnownFlawless = values is not null;
        return values;
    }

    /// <summary>Lets go of the decoded values, if the file still holds them.</summary>
    internal void ForgetValues()
    {
        if (!IsTouched)
            Reset(Makeup, null);
    }

    /// <summary>The instances that its explicit attributes refer to.</summary>
    internal List<StepInstance> Targets()
    {
        var targets = new List<StepInstance>();
        foreach (var value in Values)
            Documents.References.Collect(value, targets);
        return targets;
    }

    /// <summary>The instances that its record refers to from parameters that no attribute stands for.</summary>
    internal IEnumerable<StepInstance> ForeignTargets()
    {
        if (Layout is null)
            return [];

        var record = BaseRecord;
        var known = Array.ConvertAll(record.Parts, part => new bool[part.ParameterArray.Length]);
        foreach (var slot in Layout.Makeup.ExplicitSlots)
        {
            if (Layout.TryLocate(record, slot, out var part, out var index))
                known[part][index] = record.Parts[part].ParameterArray[index].Kind != ParameterKind.Typed;
        }

        var numbers = new List<long>();
        for (var part = 0; part < known.Length; part++)
        {
            for (var index = 0; index < known[part].Length; index++)
            {
                if (!known[part][index])
                    Record.CollectReferences(record.Parts[part].ParameterArray[index], numbers);
            }
        }

        return numbers.ConvertAll(Owner!.FindEvenIfRemoved).OfType<StepInstance>();
    }

    internal void Attach(InstanceStore? store, int row, long number) => (Owner, Row, Number) = (store, row, number);

    internal void Pin()
    {
        _ = Values;
        IsTouched = true;
    }

    internal void StoreInPlace(AttributeDefinition attribute, Value value) =>
        base.Store(Makeup.SlotOf(attribute)!, value);

    internal void SetMakeupInPlace(Makeup makeup) => base.SetMakeup(makeup);

    internal (Makeup Makeup, Value[] Values) Snapshot() => (Makeup, [.. Values]);

    internal void Restore((Makeup Makeup, Value[] Values) snapshot) => Reset(snapshot.Makeup, snapshot.Values);

    private protected override Value[] LoadValues() =>
        !IsTouched ? TryDecodePlainly() ?? ParameterDecoder.Decode(OriginalRecord, Layout!, Owner!)
        : Owner is { IsMirror: true } mirror ? [.. Makeup.ExplicitSlots.Select(slot =>
            mirror.Reflect(mirror.Origin.At(Row).Stored(slot.Attribute)))]
        : base.LoadValues();

    // Parsing stops at a fault, but the record still needs what it names after that.
    private IEnumerable<long> ReferencedNumbers() => Record is var record && record.Fault is not null && IsFromFile
        ? Owner!.File.NumbersInText(Row)
        : record.References();

    private static bool IsWritable(Value value)
    {
        if (value.Aggregate is not { } members)
            return !value.TryGetNumber(out var number) || Math.Abs(number) <= double.MaxValue;
        foreach (var member in members)
        {
            if (!IsWritable(member))
                return false;
        }

        return true;
    }

    private void RefuseIfBroken(Record record)
    {
        if (record.Fault is { } fault)
            throw new StepEditException($"{Owner!.Document.FileName}({Line}): {Label} cannot be edited: {fault}");
    }

    // A slot with a place in the record is patched there. Any other change writes the record anew, which needs to
    // know which parameters belong to each foreign entity.
    private void RefuseIfRecordWouldLose(AttributeSlot? changed)
    {
        var record = BaseRecord;
        RefuseIfBroken(record);
        if (changed is not null && Makeup == Layout!.Makeup && Layout.TryLocate(record, changed, out _, out _))
            return;
        if (Makeup.Entities.FirstOrDefault(entity => entity.IsForeign && Layout!.OwnParameters(record, entity) is null)
            is { } foreign)
        {
            throw new StepEditException(
                $"{Owner!.Document.FileName}({Line}): {Label} cannot be edited so, " +
                $"as the attributes of {foreign} are unknown.");
        }
    }
}
