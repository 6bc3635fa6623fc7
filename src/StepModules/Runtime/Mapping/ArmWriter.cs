using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>Maps new and changed ARM objects to instances, each after the objects that it refers to.</summary>
internal sealed partial class ArmWriter
{
    private readonly ArmPopulation _arm;
    private readonly InstanceStore _store;
    private readonly MappingWriter _steps;
    private readonly DefaultFiller _defaults;
    private readonly List<(StepInstance Instance, AttributeDefinition Mim, AttributeDefinition? Arm)> _blame = [];

    // Objects on a cycle are needed before their turn, and get an empty instance until then.
    private HashSet<ArmInstance> _waiting = [];
    private HashSet<ArmInstance> _reserved = [];
    private AttributeDefinition? _attribute;

    public ArmWriter(ArmPopulation arm)
    {
        _arm = arm;
        _store = arm.Store;
        _defaults = new(_store);
        _steps = new(arm, this, _defaults);
    }

    public ArmInstance Current { get; private set; } = null!;

    public void Write(IEnumerable<ArmInstance> roots) => EditGuard.Run(_store, guard =>
    {
        var ordered = Graph.DependenciesFirst(roots, NeedsWriting, Dependencies);
        (_waiting, _reserved) = ([.. ordered], []);
        foreach (var arm in ordered)
        {
            _waiting.Remove(arm);
            Guarded(arm, guard, () => WriteObject(arm));
        }

        _arm.CheckWritten?.Invoke(ordered);
    });

    /// <summary>The instance of an object that the current one refers to, written now if it has none.</summary>
    public StepInstance InstanceOf(ArmInstance arm)
    {
        if (!NeedsWriting(arm) || !arm.IsNew)
            return arm.Source!;

        var outer = (Current, _attribute, _store.Listener);
        (Current, _attribute) = (arm, null);
        if (_waiting.Contains(arm))
        {
            _store.Listener = null;
            _store.Journal.Step?.Note(arm.Memento(_arm), null);
            Create(arm);
            _reserved.Add(arm);
        }
        else
        {
            WriteObject(arm);
        }

        (Current, _attribute, _store.Listener) = outer;
        return arm.Source!;
    }

    /// <summary>Notes that the current ARM attribute is the cause of a MIM attribute's value.</summary>
    public void Blame(StepInstance instance, AttributeDefinition attribute) =>
        _blame.Add((instance, attribute, _attribute));

    public Makeup Combine(Makeup makeup, EntityDefinition entity) => entity.Makeup.Entities.Any(makeup.Is)
        ? makeup.With(entity)
        : throw Refusal($"no instance can be both {makeup} and {entity}");

    public StepEditException Refusal(string reason, string? rule = null)
    {
        var subject = _attribute is null ? Current.ToString() : $"The {_attribute.Name} of {Current}";
        return new($"{char.ToUpperInvariant(subject[0])}{subject.Substring(1)} cannot be written: {reason}" +
            (rule is null ? "." : $" ({rule})."))
        {
            Entity = Current.View<ArmObject>(),
            Attribute = _attribute?.Name,
            Rule = rule,
        };
    }

    private bool NeedsWriting(ArmInstance arm) => arm.Owner is null || arm.Owner == _arm
        ? !arm.IsAsRead
        : throw new StepEditException($"{arm} belongs to another document.") { Entity = arm.View<ArmObject>() };

    private IEnumerable<ArmInstance> Dependencies(ArmInstance arm) => FamilyOf(arm).MappingOf(arm.Makeup).Attributes
        .Where(mapping => !mapping.IsConverted && arm.HasChanged(mapping.Attribute))
        .SelectMany(mapping => Gained(arm, mapping).SelectMany(References.In)).Cast<ArmInstance>();

    /// <summary>An attribute's value, or just the new members of a long one.</summary>
    private Value[] Gained(ArmInstance arm, AttributeMapping mapping) =>
        arm.Stored(mapping.Attribute) is var value && arm.Source is { } source && mapping.StoredIn is { } holder
        && _arm.Lists.ChangeOf(source, holder, value) is { } change
            ? change.Come
            : [value];

    private ArmFamily FamilyOf(ArmInstance arm) => _arm.Table.FamilyOf(arm.Makeup.Leaves[0])
        ?? throw new StepEditException($"{arm} has no mapping in this document's schemas.");

    /// <summary>
    /// Runs the edit of one object, clears away what it left idle, and refuses it if it left a fault.
    /// </summary>
    private void Guarded(ArmInstance arm, EditGuard guard, Action edit)
    {
        (Current, _attribute) = (arm, null);
        _blame.Clear();
        _steps.Released.Clear();
        _steps.Intermediates.Clear();
        edit();

        // Inner instances first: the defaults of the outer ones may read them.
        for (var i = guard.Touched.Count - 1; i >= 0; i--)
        {
            if (guard.Touched[i] is { IsRemoved: false } touched && guard.IsNewOrRetyped(touched))
                _defaults.Fill(touched);
        }

        _store.RemoveOrphans(_steps.Released, instance =>
            !instance.IsForeign && (_steps.Intermediates.Contains(instance) || !_arm.ReadAll(instance).Any()));

        if (guard.TakeFirstFault() is var (faulty, fault))
        {
            var causes = _blame.FindAll(
                cause => cause.Instance == faulty && (fault.Attribute ?? cause.Mim) == cause.Mim);
            _attribute = causes.Select(cause => cause.Arm).Distinct().ToList() is [var only] ? only : null;
            throw Refusal($"in its {faulty.TypeName}, {fault.Message}", fault.Rule);
        }
    }

    private void WriteObject(ArmInstance arm)
    {
        _store.Journal.Step?.Note(arm.Memento(_arm), null);
        var isReserved = _reserved.Remove(arm);
        var isNew = isReserved || arm.IsNew;
        if (!isNew)
            DropWhatNoLongerFollows(arm);
        Check(arm, isNew);
        List<(AttributeDefinition Holder, Value Member)> moving = [];
        if (!isNew && arm.Mapping.Identity is { } identity && arm.HasChanged(identity.Attribute))
        {
            moving = UnlistedMembers(arm);
            Detach(arm);
            isNew = true;
        }

        if (isReserved)
            _store.Listener!.Added(arm.Source!);
        else if (isNew)
            Create(arm);
        else
            Prepare(arm);

        WriteAttributes(arm, isNew);
        moving.ForEach(unlisted => _steps.Link(Value.Of(arm.Source), unlisted.Holder, unlisted.Member));
        arm.Unpin();
        _store.Journal.OnRollback(arm.Accept());
        _store.Journal.Step?.Note(null, arm.Memento(_arm));
    }

    private void Check(ArmInstance arm, bool isNew)
    {
        var faults = EditGuard.LocalFaults(arm, _arm);
        if (faults.Count > 0 && !isNew)
        {
            // What was wrong in the file already does not stand in the way of changing something else.
            var before = EditGuard.LocalFaults(_arm.ReadUntracked(arm.Source!, arm.Family!, arm.Makeup), _arm);
            faults.RemoveAll(fault => (fault.Attribute is null || !arm.HasChanged(fault.Attribute)) &&
                before.Any(old => old.Rule == fault.Rule && old.Attribute == fault.Attribute));
        }

        if (faults is [var first, ..])
        {
            _attribute = first.Attribute;
            throw Refusal(first.Message, first.Rule);
        }
    }

    private void Create(ArmInstance arm)
    {
        var family = FamilyOf(arm);
        var mapping = family.MappingOf(arm.Makeup);
        Hold(arm);

        StepInstance source;
        if (mapping.Identity is { } identity)
        {
            source = InstanceOf((ArmInstance)arm.Stored(identity.Attribute).Instance!);
            if (_arm.Read(source, family) is { } sibling)
                MergeMembers(sibling, into: arm);
            if (MakeupFor(arm, mapping, source.Makeup) is var makeup && makeup != source.Makeup)
                source.SetMakeup(makeup);
        }
        else
        {
            _store.Add(source = new(MakeupFor(arm, mapping, null)));
        }

        arm.Bind(_arm, family, source);
        _store.Journal.OnRollback(arm.Unbind);
    }

    // Two objects that come to share one instance, like two assignments of a category, hold the members of both.
    private void MergeMembers(ArmInstance sibling, ArmInstance into)
    {
        foreach (var slot in into.Makeup.ExplicitSlots)
        {
            if (sibling.Stored(slot.Attribute).Aggregate is not { } theirs ||
                into.Stored(slot).Aggregate is not { } own)
            {
                continue;
            }

            into.Store(slot, Value.Of(own.Aggregate(theirs, (all, member) => all.Append(member))));
            _store.Journal.OnRollback(() => into.Store(slot, Value.Of(own)));
        }
    }

    private void Prepare(ArmInstance arm)
    {
        Hold(arm);
        SeparateFromSiblings(arm);
    }

    private void Hold(ArmInstance arm)
    {
        arm.Pin();
        _store.Journal.OnRollback(arm.Unpin);
    }

    private void WriteAttributes(ArmInstance arm, bool isNew)
    {
        var (source, mapping) = (arm.Source!, arm.Mapping);
        var makeupBefore = source.Makeup;
        if (!isNew && (arm.HasNewMakeup || mapping.Leaves.Any(leaf => leaf.Written.Length > 1)) &&
            MakeupFor(arm, mapping, makeupBefore) is var makeup && !makeup.HasSameEntities(makeupBefore))
        {
            _steps.Released.AddRange(source.Targets());
            source.SetMakeup(makeup);
        }

        foreach (var entity in mapping.Entities)
        {
            var isDue = isNew || arm.HasGained(entity.Entity) ||
                (source.Makeup != makeupBefore && entity.Written.Length > 1);
            if (isDue && entity.Constrain is { } constrain && entity.IsWrittenAs(source.Makeup))
                constrain(_steps, Value.Of(source));
        }

        foreach (var attribute in mapping.Attributes.Where(attribute => !attribute.IsIdentity))
        {
            var slot = arm.Makeup.SlotOf(attribute.Attribute)!;
            var value = arm.Stored(slot);

            // An instance of other entities may keep an unchanged attribute in another place.
            if (isNew || arm.HasChanged(attribute.Attribute) ||
                (source.Makeup != makeupBefore && _arm.ReadAttribute(source, attribute, slot) != value))
            {
                WriteAttribute(arm, attribute, value, isNew);
            }
        }
    }

    private void WriteAttribute(ArmInstance arm, AttributeMapping attribute, Value value, bool isNew)
    {
        var outer = _steps.Replaced;
        _steps.Replaced = default;
        if (!isNew && attribute.StoredIn is null)
        {
            _steps.Intermediates.UnionWith(_arm.Trace(arm, attribute).Skip(1));
            var old = _arm.ReadAttribute(arm.Source!, attribute, arm.Makeup.SlotOf(attribute.Attribute)!);
            _steps.Replaced = AttributeClauses.Stored(old);
        }

        _attribute = attribute.Attribute;
        _steps.Write(attribute, Value.Of(arm.Source), value, isNew ? WriteReason.NewObject : WriteReason.Change);
        (_attribute, _steps.Replaced) = (null, outer);
        if (!value.Exists && !isNew)
            _defaults.Fill(arm.Source!);
    }
}
