using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>The ARM objects of a document: reads them from its instances, and tracks their changes.</summary>
internal sealed class ArmPopulation : Population
{
    private readonly MappingReader _reader;
    private readonly List<ArmInstance> _changed = [];
    private readonly Dictionary<AttributeDefinition, ILookup<Instance, Instance>> _users = [];
    private (long Document, long Objects) _usersVersion;
    private long _changeCount;
    private ArmWriter? _writer;
    private MappedLists? _lists;
    private PendingUsers? _pendingUsers;

    public ArmPopulation(InstanceStore store, bool isStrict)
    {
        Store = store;
        IsStrict = isStrict;
        _reader = new(this);
    }

    public InstanceStore Store { get; }

    public bool IsStrict { get; }

    /// <summary>Sees the objects of an edit once all are written, and may refuse it by throwing.</summary>
    public Action<List<ArmInstance>>? CheckWritten { get; init; }

    /// <summary>Guards the objects' caches, so that several threads may read.</summary>
    public object Gate { get; } = new();

    public override SchemaSet Schemas => Store.Schemas;

    public MappingTable Table => Schemas.MappingTable;

    public IReadOnlyList<ArmInstance> Pending => _changed;

    public MappedLists Lists => _lists ??= new(this);

    private ArmWriter Writer => _writer ??= new(this);

    /// <summary>The object of that entity that maps to an instance, or null.</summary>
    public ArmInstance? Read(StepInstance instance, EntityDefinition entity) =>
        Table.FamilyOf(entity) is { } family && Read(instance, family) is { } arm && arm.Makeup.Is(entity) ? arm : null;

    public ArmInstance? Read(StepInstance instance, ArmFamily family, EntityDefinition? ifUnknown = null)
    {
        lock (Gate)
        {
            var arm = instance.FirstArm;
            while (arm is not null && arm.Family != family)
                arm = arm.Next;
            if (arm is not null && (arm.RecognisedAt == Store.Version || arm.IsChanged))
                return arm;

            var makeup = family.Recognise(_reader, instance) ??
                (instance.Makeup.HasUnknownPart ? arm?.Makeup ?? ifUnknown?.Makeup : null);
            if (makeup is null)
                return null;

            if (arm is null)
                (arm = new(makeup)).Bind(this, family, instance);
            else if (!makeup.Entities.All(arm.Makeup.Is))
                arm.Become(makeup.Leaves.Aggregate(arm.Makeup, (all, leaf) => all.With(leaf)));
            arm.RecognisedAt = Store.Version;
            return arm;
        }
    }

    /// <summary>The objects, of any family, that map to an instance.</summary>
    public IEnumerable<ArmInstance> ReadAll(StepInstance instance)
    {
        // An instance of unknown type may have been read as an object of a family that does not recognise it.
        List<ArmFamily> families = [.. Table.FamiliesFor(instance.Makeup)];
        for (var arm = instance.FirstArm; arm is not null; arm = arm.Next)
            families.Add(arm.Family!);
        return families.Distinct().Select(family => Read(instance, family)).OfType<ArmInstance>();
    }

    /// <summary>A new object with the values that an instance has now.</summary>
    public ArmInstance ReadUntracked(StepInstance instance, ArmFamily family, Makeup makeup)
    {
        var arm = new ArmInstance(makeup);
        var mappings = family.MappingOf(makeup).BySlot;
        foreach (var slot in makeup.ExplicitSlots)
            arm.Store(slot, ReadAttribute(instance, mappings[slot.Index], slot));
        return arm;
    }

    public Value ReadAttribute(StepInstance source, AttributeMapping? mapping, AttributeSlot slot) =>
        ReadAttribute(_reader, source, mapping, slot);

    /// <summary>The object's instance and the others that its attributes, or one of them, are read from.</summary>
    public IReadOnlyList<StepInstance> Trace(ArmInstance arm, AttributeMapping? only = null)
    {
        var reader = new MappingReader(this) { Visited = [arm.Source!] };
        foreach (var mapping in only is null ? arm.Mapping.Attributes : [only])
            ReadAttribute(reader, arm.Source!, mapping, arm.Makeup.SlotOf(mapping.Attribute)!);
        return [.. reader.Visited.Distinct()];
    }

    public override IEnumerable<Instance> Extent(EntityDefinition entity) =>
        Store.Where(MayHold(entity)).Select(instance => Read(instance, entity)).OfType<Instance>();

    /// <summary>Tells the makeups of the instances that an object of the entity may map to.</summary>
    public Func<Makeup, bool> MayHold(EntityDefinition entity)
    {
        var mappings = Array.FindAll(
            Table.FamilyOf(entity)?.Mappings ?? [], mapping => mapping.Entity.Makeup.Is(entity));
        return makeup => mappings.Any(mapping => mapping.MayRecognise(makeup) || mapping.IsWrittenAs(makeup));
    }

    /// <summary>The objects with pending changes, and the new ones that they reach.</summary>
    public List<ArmInstance> PendingAndNew() =>
        Graph.DependenciesFirst(_changed, arm => !arm.IsAsRead, arm => arm.Targets());

    /// <summary>Objects that may have come to refer to one of an instance's objects by a pending change.</summary>
    public List<ArmInstance> PendingUsersOf(StepInstance instance)
    {
        List<Instance> objects = [];
        for (var arm = instance.FirstArm; arm is not null; arm = arm.Next)
            objects.Add(arm);
        return PendingUsersOf(objects);
    }

    public override Instance[] UsedIn(Instance target, AttributeDefinition attribute)
    {
        if (PossibleUsers(target, attribute) is { } candidates)
            return [.. candidates.Where(user => References.Include(user.Stored(attribute), target))];

        lock (Gate)
        {
            if (_usersVersion != (Store.Version, _changeCount))
                _users.Clear();
            _usersVersion = (Store.Version, _changeCount);

            if (!_users.TryGetValue(attribute, out var users))
            {
                _users[attribute] = users = Extent(attribute.Owner)
                    .SelectMany(user => References.In(user.Stored(attribute)).Distinct(), (user, used) => (user, used))
                    .ToLookup(pair => pair.used, pair => pair.user);
            }

            return [.. users[target]];
        }
    }

    public override Instance[] Referrers(Instance target) =>
    [
        .. Table.Families.SelectMany(family => family.Attributes)
            .Where(attribute => MayReferTo(attribute.Type, target.Makeup))
            .SelectMany(attribute => UsedIn(target, attribute)).Distinct(),
    ];

    public void Changed(ArmInstance arm, bool isFirstChange)
    {
        _changeCount++;
        _pendingUsers?.Note(arm);
        if (isFirstChange)
            _changed.Add(arm);
    }

    public void ApplyChanges()
    {
        if (_changed.Count == 0)
            return;

        Store.Journal.Run(() =>
        {
            ArmInstance[] changed = [.. _changed];
            _changed.Clear();
            _pendingUsers = null;
            Store.Journal.OnRollback(() =>
            {
                _changed.InsertRange(0, changed);
                _pendingUsers = null;
            });
            Write(changed);
        });
    }

    public void DiscardChanges()
    {
        // One that a rollback has made new again has no source to go back to.
        foreach (var arm in _changed.Where(arm => !arm.IsNew))
            arm.Discard();
        _changed.Clear();
        _pendingUsers = null;
        _changeCount++;
    }

    public void Write(IEnumerable<ArmInstance> roots) => Writer.Write(roots);

    public void Remove(ArmInstance arm) => Writer.RemoveObject(arm);

    /// <summary>
    /// The objects whose attribute may refer to a target, found by the MIM's indexes rather than by reading all that
    /// have the attribute; null if one of its paths goes beyond the object's own instance.
    /// </summary>
    private IEnumerable<ArmInstance>? PossibleUsers(Instance target, AttributeDefinition attribute)
    {
        if (Table.FamilyOf(attribute.Owner)?.ClausesOf(attribute) is not { } clauses ||
            !clauses.All(clause => clause.StoredIn is not null || clause.IsIdentity))
        {
            return null;
        }

        var stored = (target as ArmInstance)?.Source is not { } source ? [] : clauses
            .Select(clause => clause.StoredIn).Distinct()
            .SelectMany(holder => holder is null ? [source] : Store.UsedIn(source, holder));
        return stored.Select(user => Read((StepInstance)user, attribute.Owner)).OfType<ArmInstance>()
            .Union(PendingUsersOf([target]).Where(arm => arm.Makeup.Is(attribute.Owner)))
            .OrderBy(arm => arm.Source?.Row);
    }

    private List<ArmInstance> PendingUsersOf(List<Instance> targets)
    {
        if (_changed.Count == 0)
            return [];
        lock (Gate)
            return (_pendingUsers ??= new(_changed)).Of(targets);
    }

    public static Value ReadAttribute(
        MappingReader reader, StepInstance source, AttributeMapping? mapping, AttributeSlot slot) =>
        // Read by the widest type, so that a value which a subtype's narrowing forbids is reported rather than hidden.
        mapping is null ? default : slot.Type.Conform(mapping.Read(reader, Value.Of(source), slot.Types[0]));

    private static bool MayReferTo(ExpressType type, Makeup target) => type.Resolved switch
    {
        EntityDefinition entity => target.Is(entity),
        AggregateType aggregate => MayReferTo(aggregate.Member, target),
        var other => other is SelectType,
    };
}
