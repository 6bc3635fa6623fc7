namespace StepModules.Express;

public sealed partial class Evaluation
{
    /// <summary>Longer lists of users are kept, as each of those users may well ask for the list.</summary>
    private const int MostUsersListedAgain = 16;

    private const int RecentUsersKept = 1024;

    // The rules of one instance, and of its neighbours in the file, climb through the same users.
    private (Instance? Target, Aggregate Users)[]? _recentUsers;
    private Dictionary<(Instance, AttributeDefinition?, EntityDefinition?), Aggregate>? _manyUsers;
    private Dictionary<EntityDefinition, Value>? _extents;

    /// <summary>Whether a rule has asked who refers to an instance, or for all instances of an entity.</summary>
    internal bool HasAskedPopulation { get; private set; }

    /// <summary>An entity's name in a global rule: all of its instances.</summary>
    public Value Extent(EntityDefinition entity)
    {
        HasAskedPopulation = true;
        IsUncertain |= Population?.HasUnknownInstances == true;
        if (!(_extents ??= []).TryGetValue(entity, out var extent))
        {
            var instances = (Population?.Extent(entity) ?? []).Select(Value.Of);
            _extents[entity] = extent = Value.Of(new Aggregate(AggregateKind.Set, [.. instances]));
        }

        return extent;
    }

    /// <summary><c>USEDIN(target, '')</c></summary>
    public Value UsedIn(Value target)
    {
        if (target.Instance is not { } instance || OrdinalOf(instance) is not (>= 0 and var ordinal))
            return Users(target, null, null);

        _recentUsers ??= new (Instance?, Aggregate)[RecentUsersKept];
        ref var recent = ref _recentUsers[ordinal & (RecentUsersKept - 1)];
        if (recent.Target != instance)
            recent = (instance, UsersOf(instance, null, null));
        return Value.Of(recent.Users);
    }

    /// <summary>USEDIN in the role of an entity's own or inherited attribute.</summary>
    public Value UsedIn(Value target, EntityDefinition entity, AttributeDefinition attribute) =>
        Users(target, attribute, entity);

    /// <summary>USEDIN in a role that is known only now.</summary>
    public Value UsedIn(Value target, Value role, TypeNames names)
    {
        if (role.Kind != ValueKind.String)
            return default;
        if (role.Text!.Length == 0)
            return UsedIn(target);

        var parts = role.Text.Split('.');
        return parts.Length == 3 && names.Find($"{parts[0]}.{parts[1]}") is EntityDefinition entity
            && entity.Makeup.SlotNamed(parts[2]) is { IsExplicit: true } slot
                ? UsedIn(target, entity, slot.Attribute)
                : UsedInForeign(target, parts[Math.Max(0, parts.Length - 2)]);
    }

    /// <summary>
    /// USEDIN in a role that no schema declares: empty, though a foreign user of that entity may play it.
    /// </summary>
    public Value UsedInForeign(Value target, string entity)
    {
        if (UsedIn(target).Aggregate is not { } users)
            return default;
        foreach (var user in users)
        {
            var makeup = user.Instance!.Makeup;
            IsUncertain |= makeup.HasUnknownPart ||
                (makeup.EntityNamed(entity) is { } named && (makeup.HasForeignPart || named.Schema.IsBuiltIn));
        }

        return Value.Of(Aggregate.Empty(AggregateKind.Bag));
    }

    /// <summary>ROLESOF.</summary>
    public Value RolesOf(Value target, TypeNames names)
    {
        if (UsedIn(target).Aggregate is not { } users)
            return default;

        var makeups = users.Select(user => user.Instance!.Makeup).Distinct().ToList();
        IsUncertain |= makeups.Exists(makeup => makeup.HasForeignPart);
        return TypeNames.SetOf(makeups.SelectMany(makeup => makeup.ExplicitSlots, (_, slot) => slot.Attribute)
            .Distinct()
            .Where(attribute => UsersOf(target.Instance!, attribute, null).Count > 0)
            .SelectMany(attribute => names.Of(attribute.Owner), (attribute, entity) => $"{entity}.{attribute.Name}"));
    }

    /// <summary>An instance's place in tables, or -1 if it has none.</summary>
    internal int OrdinalOf(Instance instance) => IsExhaustive ? Population!.OrdinalOf(instance) : -1;

    private static int CountUses(Value value, Instance target) =>
        value.Aggregate?.Sum(member => CountUses(member, target)) ?? (value.Instance == target ? 1 : 0);

    private static Aggregate OnceForEachUse(Aggregate users, AttributeDefinition attribute, Instance target) => new(
        AggregateKind.Bag,
        [.. users.SelectMany(user => Enumerable.Repeat(user, CountUses(user.Instance!.Stored(attribute), target)))]);

    private static void KeepThoseOf(EntityDefinition entity, ref Value[] users)
    {
        var count = 0;
        foreach (var user in users)
        {
            if (user.Instance!.Makeup.Is(entity))
                users[count++] = user;
        }

        Array.Resize(ref users, count);
    }

    private Value GetInverse(Instance instance, InverseRole role, AggregateType? type)
    {
        var users = UsersOf(instance, role.Attribute, role.Entity);
        if (type is null)
            return users.Count == 1 ? users[0] : default;
        if (type.Kind == AggregateKind.Bag)
            users = OnceForEachUse(users, role.Attribute, instance);
        return Value.Of(users.WithDeclaration(type));
    }

    private Value Users(Value target, AttributeDefinition? attribute, EntityDefinition? entity) =>
        !target.Exists ? default : Value.Of(target.Instance is { } instance
            ? UsersOf(instance, attribute, entity)
            : Aggregate.Empty(AggregateKind.Bag));

    private Aggregate UsersOf(Instance target, AttributeDefinition? attribute, EntityDefinition? entity)
    {
        HasAskedPopulation = true;
        if (Population is null)
            return Aggregate.Empty(AggregateKind.Bag);
        if (attribute is not null && !IsUncertain && Population.HasUnknownInstances)
            IsUncertain = UsedIn(Value.Of(target)).Aggregate!.HasUnknownInstances;
        if (_manyUsers is not null && _manyUsers.TryGetValue((target, attribute, entity), out var known))
            return known;

        var members = attribute is null
            ? Population.ReferrersAsValues(target)
            : Array.ConvertAll(Population.UsedIn(target, attribute), Value.Of);
        var listed = members.Length;
        if (listed == 0)
            return Aggregate.Empty(AggregateKind.Bag);

        if (entity is not null)
            KeepThoseOf(entity, ref members);
        var users = new Aggregate(AggregateKind.Bag, members);
        if (listed > MostUsersListedAgain)
            (_manyUsers ??= [])[(target, attribute, entity)] = users;
        return users;
    }
}
