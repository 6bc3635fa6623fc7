using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// Makes one mapping of an attribute's clauses, which may come from several modules. A single value is that of the
/// first clause that arrives; an aggregate has the members of all. What is in the file stays with its clause.
/// </summary>
internal sealed class AttributeClauses
{
    private readonly AttributeMapping[] _clauses;
    private readonly AttributeDefinition? _storedIn;

    private AttributeClauses(AttributeMapping[] clauses)
    {
        _clauses = clauses;
        _storedIn = clauses.Select(clause => clause.StoredIn).Distinct().ToList() is [var only] ? only : null;
    }

    public static AttributeMapping Join(AttributeDefinition attribute, AttributeMapping[] clauses)
    {
        if (clauses is [{ Choice: null } only])
            return only;

        var joined = new AttributeClauses(clauses);
        var isAggregate = attribute.Type.Resolved is AggregateType;
        return new(
            attribute,
            isAggregate ? joined.ReadMembers : joined.ReadFirst,
            isAggregate ? joined.WriteMembers : joined.WriteOne)
        {
            StoredIn = joined._storedIn,
            IsRequiredPath = clauses.Any(clause => clause.IsRequiredPath),
            IsConverted = clauses.Any(clause => clause.IsConverted),
        };
    }

    /// <summary>What stands in the file for an ARM value, by which two clauses' readings can be compared.</summary>
    public static Value Stored(Value value) =>
        value.Instance is ArmInstance { Source: { } source } ? Value.Of(source) : value.WithType(null);

    private static Value Read(AttributeMapping clause, MappingReader reader, Value mim) =>
        clause.Read(reader, mim, clause.ValueType);

    private static Aggregate MembersBy(AttributeMapping clause, MappingReader reader, Value mim) =>
        MappingReader.Members(Read(clause, reader, mim));

    private static bool IsFor(AttributeMapping clause, Value value) => clause.Choice switch
    {
        EntityDefinition entity => MappingReader.Is(value, entity),
        DefinedType type => MappingReader.Is(value, type),
        _ => true,
    };

    // A clause for a subtype comes before one for its supertype, and that before one for a select or for everything.
    private static int Narrowness(AttributeMapping clause) => clause.Choice switch
    {
        EntityDefinition entity => entity.Makeup.Entities.Length + 1,
        { Resolved: SelectType } => 1,
        null => 0,
        _ => 2,
    };

    private static StepEditException CannotRemove(MappingWriter writer, Value value) =>
        writer.Refuse($"the path by which it has {value} can only be read");

    private Value ReadFirst(MappingReader reader, Value mim, ExpressType type)
    {
        foreach (var clause in _clauses)
        {
            if (Read(clause, reader, mim) is { Exists: true } found)
                return found;
        }

        return default;
    }

    private Value ReadMembers(MappingReader reader, Value mim, ExpressType type)
    {
        // What two clauses find is one member.
        List<Value> members = [];
        foreach (var found in _clauses.Select(clause => MembersBy(clause, reader, mim)).Where(all => all.Count > 0))
        {
            var earlier = new Multiset(members);
            members.AddRange(found.Where(member => !earlier.Take(member)));
        }

        if (_storedIn is null)
            return MappingReader.Collect(type, members);

        // The members of one list of the file keep its order.
        var byStored = members.GroupBy(Stored).ToDictionary(group => group.Key, group => new Queue<Value>(group));
        List<Value> ordered = [];
        foreach (var stored in MappingReader.Members(reader.Get(mim, _storedIn)))
        {
            if (byStored.GetValueOrDefault(Stored(stored)) is { Count: > 0 } waiting)
                ordered.Add(waiting.Dequeue());
        }

        return MappingReader.Collect(type, ordered.Concat(byStored.Values.SelectMany(waiting => waiting)));
    }

    /// <summary>The clause to write a value or member by; among equals, one that is in use.</summary>
    private AttributeMapping Choose(MappingWriter writer, Value mim, Value value, Func<AttributeMapping, bool> isInUse)
    {
        var fitting = _clauses.Where(clause => IsFor(clause, value)).ToList();
        if (fitting.Count == 0)
            throw writer.Refuse($"no path is given for {value}");

        var writable = fitting.Where(clause => !clause.IsReadOnly)
            .OrderByDescending(Narrowness).ThenByDescending(isInUse).ToList();
        return writable.Find(clause => writable.Count == 1 || clause.Suits?.Invoke(writer, mim, value) != false)
            ?? writable.FirstOrDefault()
            ?? throw writer.Refuse("its mapping can only be read");
    }

    private void WriteOne(MappingWriter writer, Value mim, Value value)
    {
        var reason = writer.Reason;
        var before = _clauses.ToDictionary(clause => clause, clause => Read(clause, writer, mim));
        var chosen = value.Exists ? Choose(writer, mim, value, clause => before[clause].Exists) : null;
        if (chosen is not null)
            writer.Write(chosen, mim, value, reason);
        if (reason == WriteReason.NewObject)
            return;

        // The new value is written first, since a rival that ends in the same place then has nothing left to clear.
        foreach (var rival in _clauses.Where(clause => clause != chosen))
        {
            if (reason == WriteReason.Removal || IsStale(rival))
                writer.Write(rival, mim, default, reason);
        }

        if (reason == WriteReason.Change && _clauses.TakeWhile(c => c != chosen).FirstOrDefault(IsStale) is { } kept)
            throw CannotRemove(writer, before[kept]);

        bool IsStale(AttributeMapping clause) => before[clause] is { Exists: true } old &&
            Stored(old) != Stored(value) && Read(clause, writer, mim) == old;
    }

    private void WriteMembers(MappingWriter writer, Value mim, Value value)
    {
        var (reason, wanted) = (writer.Reason, MappingReader.Members(value));
        var shares = ShareOut(writer, mim, wanted);

        // Emptying one clause may take away a path that another uses too, so that one is written after it.
        foreach (var clause in _clauses.Where(clause => !clause.IsReadOnly).OrderBy(clause => shares[clause].Count > 0))
        {
            // It keeps what it finds by now of the members that other clauses have written.
            var now = MembersBy(clause, writer, mim);
            var found = new Multiset(now);
            var share = wanted.Where((member, at) => found.Take(member) || shares[clause].Contains(at)).ToList();
            if (reason == WriteReason.Removal || !share.SequenceEqual(now))
                writer.Write(clause, mim, MappingReader.Collect(clause.ValueType, share), reason);
        }

        // A list that the MIM requires is there even if no clause has a member for it.
        foreach (var list in _clauses.Select(clause => clause.StoredIn).Where(_ => reason != WriteReason.Removal))
        {
            if (list is { Type.Resolved: AggregateType type } &&
                mim.Instance!.Makeup.SlotOf(list) is { IsOptional: false, IsDerived: false } slot &&
                mim.Instance.Stored(slot) == default)
            {
                writer.Set(mim, list, Value.Of(type.Create([])));
            }
        }

        if (wanted.IsOrdered && _storedIn is not null)
            Reorder(writer, mim, [.. wanted.Select(Stored)]);

        var left = _clauses.Where(clause => clause.IsReadOnly && reason == WriteReason.Change)
            .SelectMany(clause => MembersBy(clause, writer, mim)).FirstOrDefault(member => !wanted.Contains(member));
        if (left.Exists)
            throw CannotRemove(writer, left);
    }

    /// <summary>The positions of each clause's members: those that it has now, and the new ones that suit it.</summary>
    private Dictionary<AttributeMapping, HashSet<int>> ShareOut(MappingWriter writer, Value mim, Aggregate wanted)
    {
        var present = _clauses.ToDictionary(clause => clause, clause => MembersBy(clause, writer, mim));
        var unclaimed = _clauses.ToDictionary(clause => clause, clause => new Multiset(present[clause]));
        var shares = _clauses.ToDictionary(clause => clause, _ => new HashSet<int>());
        for (var at = 0; at < wanted.Count; at++)
        {
            var member = wanted[at];
            var holders = Array.FindAll(_clauses, clause => unclaimed[clause].Take(member));
            if (holders.Length == 0)
                holders = [Choose(writer, mim, member, clause => present[clause].Count > 0)];
            foreach (var holder in holders)
                shares[holder].Add(at);
        }

        return shares;
    }

    private void Reorder(MappingWriter writer, Value mim, Value[] order)
    {
        var (members, unplaced) = (MappingReader.Members(writer.Get(mim, _storedIn!)), new Multiset(order));
        if (members.Count == 0 || !order.All(stored => stored.Instance is not null))
            return;

        var next = 0;
        Value[] sorted = [.. members.Select(member => unplaced.Take(member) ? order[next++] : member)];
        writer.Set(mim, _storedIn!, Value.Of(members.WithMembers(sorted)));
    }
}
