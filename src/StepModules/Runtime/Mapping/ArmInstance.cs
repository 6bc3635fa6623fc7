using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The state behind an ARM object. Once it has a source, an attribute is read from there on demand and again after
/// the document changes, unless the user has changed it.
/// </summary>
internal sealed partial class ArmInstance(Makeup makeup) : Instance(makeup)
{
    private SlotState[]? _states;
    private long _documentVersion;
    private long _sourceVersion;
    private Makeup? _makeupBeforeChange;
    private bool _isPinned;

    private enum SlotState : byte
    {
        Unread,
        Read,
        Changed,
    }

    public ArmPopulation? Owner { get; private set; }

    public StepInstance? Source { get; private set; }

    public ArmFamily? Family { get; private set; }

    /// <summary>The next object with the same source.</summary>
    public ArmInstance? Next { get; private set; }

    /// <summary>The document's version when its source was last recognised as this object.</summary>
    public long RecognisedAt { get; set; }

    /// <summary>Set on an object that a path computed, whose changes are changes of the object that holds it.</summary>
    public Action? HolderChanged { get; set; }

    public bool IsNew => Source is null;

    public bool IsChanged => _makeupBeforeChange is not null;

    /// <summary>Whether it says just what the document's instances do.</summary>
    public bool IsAsRead => !IsNew && !IsChanged;

    /// <summary>Whether it stands for an instance that no concrete ARM entity describes, such as a face.</summary>
    public bool IsOpaque => !IsNew && Makeup.Leaves.Any(entity => entity.IsAbstract);

    /// <summary>What is read from a subtype that no mapping names is of the ARM subtype that some module has.</summary>
    internal override bool MayHaveMoreTypes => Source?.Makeup is { } mim &&
        (mim.HasForeignPart || !mim.Leaves.All(leaf => Mapping.Entities.Any(mapping => mapping.Names(leaf))));

    public bool HasNewMakeup => IsChanged && _makeupBeforeChange != Makeup;

    public MakeupMapping Mapping => Family!.MappingOf(Makeup);

    internal override Population? Population => Owner;

    private SlotState[] States => _states ??= new SlotState[Makeup.ExplicitSlots.Length];

    public bool HasChanged(AttributeDefinition attribute) =>
        IsNew || States[Makeup.SlotOf(attribute)!.Index] == SlotState.Changed;

    /// <summary>Whether a pending change made it one of this entity.</summary>
    public bool HasGained(EntityDefinition entity) => Makeup.Is(entity) && _makeupBeforeChange?.Is(entity) == false;

    /// <summary>Ties it to its instance, behind the objects that are tied to that already.</summary>
    public void Bind(ArmPopulation owner, ArmFamily family, StepInstance source)
    {
        (Owner, Family, Source, RecognisedAt) = (owner, family, source, owner.Store.Version);
        if (source.FirstArm is not { } last)
        {
            source.FirstArm = this;
            return;
        }

        while (last.Next is { } next)
            last = next;
        last.Next = this;
    }

    public void Unbind()
    {
        if (Source!.FirstArm == this)
            Source.FirstArm = Next;
        for (var other = Source.FirstArm; other is not null; other = other.Next)
        {
            if (other.Next == this)
                other.Next = Next;
        }

        (Owner, Source, Next) = (null, null, null);
    }

    /// <summary>Reads every attribute, and holds the values still while they are written.</summary>
    public void Pin()
    {
        foreach (var slot in Makeup.ExplicitSlots)
            Stored(slot);
        _isPinned = true;
    }

    public void Unpin() => _isPinned = false;

    /// <summary>Lets the source speak for it again, and returns how to undo that.</summary>
    public Action Accept()
    {
        var before = (Values, _states, _makeupBeforeChange, Makeup);
        (_states, _makeupBeforeChange) = (null, null);
        Reset(Makeup, null);
        return () =>
        {
            (_states, _makeupBeforeChange) = (before._states, before._makeupBeforeChange);
            Reset(before.Makeup, before.Values);
            _documentVersion = _sourceVersion = -1;
        };
    }

    public void Discard() => Become(_makeupBeforeChange ?? Makeup);

    /// <summary>Takes on other entities, with all attributes to be read again.</summary>
    public void Become(Makeup makeup)
    {
        (_states, _makeupBeforeChange) = (null, null);
        Reset(makeup, null);
    }

    /// <summary>The objects that its explicit attributes refer to.</summary>
    public IEnumerable<ArmInstance> Targets() =>
        Makeup.ExplicitSlots.SelectMany(slot => References.In(Stored(slot))).OfType<ArmInstance>();

    public IReadOnlyList<StepInstance> Sources() => Owner?.Trace(this) ?? [];

    public override string ToString() =>
        Source is null ? $"new {Makeup}" : IsOpaque ? $"{Source.TypeName} {Source}" : $"{Makeup} {Source}";

    internal override Value Stored(AttributeSlot slot)
    {
        if (Owner is not { } owner || _isPinned)
            return Values[slot.Index];

        lock (owner.Gate)
        {
            ForgetStale(owner.Store);
            if (States[slot.Index] == SlotState.Unread)
            {
                var mapping = Mapping.BySlot[slot.Index];
                var value = owner.Lists.Read(Source!, mapping, slot);
                Values[slot.Index] = value;
                if (mapping?.StoredIn is null)
                    Watch(value, slot, value);
                States[slot.Index] = SlotState.Read;
            }

            return Values[slot.Index];
        }
    }

    internal override void Store(AttributeSlot slot, Value value)
    {
        Owner?.Store.RefuseIfMirror();
        base.Store(slot, value);
        if (!IsNew)
            States[slot.Index] = SlotState.Changed;
        MarkChanged(Makeup);
    }

    internal override void SetMakeup(Makeup makeup)
    {
        Owner?.Store.RefuseIfMirror();
        var (before, states) = (Makeup, States);
        base.SetMakeup(makeup);
        _states = [.. makeup.ExplicitSlots.Select(slot =>
            before.SlotOf(slot.Attribute) is { } kept ? states[kept.Index] : SlotState.Changed)];
        MarkChanged(before);
    }

    private void MarkChanged(Makeup before)
    {
        if (Owner is null)
        {
            HolderChanged?.Invoke();
            return;
        }

        Owner.Changed(this, isFirstChange: !IsChanged);
        _makeupBeforeChange ??= before;
    }

    private void ForgetStale(InstanceStore store)
    {
        if (_documentVersion == store.Version)
            return;

        for (var i = 0; i < States.Length; i++)
        {
            // A long list held by the source itself outlives edits elsewhere, so that editing its members stays linear.
            if (States[i] == SlotState.Read &&
                (_sourceVersion != Source!.Version || Mapping.BySlot[i]?.StoredIn is null))
            {
                States[i] = SlotState.Unread;
            }
        }

        (_documentVersion, _sourceVersion) = (store.Version, Source!.Version);
    }

    private void Watch(Value part, AttributeSlot slot, Value whole)
    {
        if (part.Instance is ArmInstance { IsNew: true } computed)
            computed.HolderChanged = Storing(slot, whole);
        if (part.Aggregate is not { } members)
            return;
        foreach (var member in members)
            Watch(member, slot, whole);
    }

    private Action Storing(AttributeSlot slot, Value value) => () => Store(slot.Attribute, value);
}
