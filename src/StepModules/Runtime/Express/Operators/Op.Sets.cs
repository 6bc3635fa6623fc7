namespace StepModules.Express;

public static partial class Op
{
    /// <summary>Up to this size, a union keeps the members in the order of its operands.</summary>
    private const int LargestOrderedUnion = 16;

    private static bool Has(Aggregate members, Value value) =>
        members.Contains(Probe(value, members.HoldsChoices)) || TypeNames.HasOtherSpelling(members, value);

    /// <summary>Outside a select, a value's defined type does not set it apart: a label can equal a text.</summary>
    private static Value Probe(Value value, bool isChoice) => isChoice ? value : value.WithType(null);

    private static Value Union(Value left, Value right)
    {
        if (!left.Exists || !right.Exists)
            return default;
        if (left.Aggregate is not { } first)
        {
            var members = right.Aggregate!;
            return Value.Of(members.IsOrdered ? members.WithMembers([left, .. members]) : Append(members, left, false));
        }

        if (right.Aggregate is not { } second)
            return Value.Of(Append(first, right, false));
        if (first.Kind == AggregateKind.Any && second.Kind != AggregateKind.Array)
            first = AsKind(left, second.Kind, 1).Aggregate!;

        // Adding the smaller set to the larger keeps a closure over a long chain linear.
        if (first.Kind == AggregateKind.Set && second.Kind == AggregateKind.Set && second.Count > first.Count
            && (first.Count == 0 || second.Count > LargestOrderedUnion) && (second.HoldsChoices || !first.HoldsChoices))
        {
            (first, second) = (second, first);
        }

        var addsNothing = first.Kind == AggregateKind.Set && (first == second || first.Extends(second));
        return Value.Of(addsNothing ? first : AppendAll(first, second, second.HoldsChoices));
    }

    private static Aggregate AppendAll(Aggregate members, Aggregate more, bool areChoices)
    {
        Limit((long)members.Count + more.Count);
        foreach (var member in more)
            members = Append(members, member, areChoices);
        return members;
    }

    private static Aggregate Append(Aggregate members, Value member, bool isChoice) =>
        !isChoice && member.Type is not null && members.Kind == AggregateKind.Set && Has(members, member)
            ? members
            : members.Append(member);

    private static Value Difference(Aggregate from, Value removed)
    {
        if (!removed.Exists)
            return default;
        var others = removed.Aggregate ?? new(AggregateKind.Any, removed);
        return Value.Of(from.WithMembers(Match(from, others, keepMatched: false)));
    }

    private static Value Intersection(Aggregate left, Aggregate right)
    {
        var isSet = left.Kind == AggregateKind.Set || right.Kind == AggregateKind.Set;
        var kind = isSet ? AggregateKind.Set : AggregateKind.Bag;

        // The smaller is walked and the larger searched, but type names must be searched for their other spellings.
        if (TypeNames.AreIn(left) || (left.Count > right.Count && !TypeNames.AreIn(right)))
            (left, right) = (right, left);
        var common = left.Count == 0 ? [] : Match(left, right, keepMatched: true);
        return Value.Of(common.Length == 0 ? Aggregate.Empty(kind) : new(kind, common));
    }

    /// <summary>The members that do, or do not, pair off with one of the others, each of which pairs once.</summary>
    private static Value[] Match(Aggregate members, Aggregate others, bool keepMatched)
    {
        var mayRepeat = members.Kind != AggregateKind.Set && members.Count > 1;
        Dictionary<Value, int>? unpaired = null;
        List<Value>? kept = null;
        foreach (var member in members)
        {
            var isMatched = member.Exists && Has(others, member);
            if (isMatched && mayRepeat)
            {
                unpaired ??= others.Kind == AggregateKind.Set ? [] : Tally(others);
                var key = Probe(member, others.HoldsChoices);
                var left = unpaired.TryGetValue(key, out var count) ? count : 1;
                unpaired[key] = left - 1;
                isMatched = left > 0;
            }

            if (isMatched == keepMatched)
                (kept ??= []).Add(member);
        }

        return kept is null ? [] : [.. kept];
    }

    private static Dictionary<Value, int> Tally(Aggregate members)
    {
        var counts = new Dictionary<Value, int>();
        foreach (var member in members)
        {
            var key = Probe(member, members.HoldsChoices);
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }

        return counts;
    }
}
