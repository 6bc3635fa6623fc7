namespace StepModules.Express;

/// <summary>
/// One comparison of aggregates or instances. Instances that refer to each other in a ring can be equal.
/// </summary>
internal sealed class ValueComparer(Evaluation evaluation, bool byValue)
{
    // A pair counts as equal while it is being compared. What was concluded from that is dropped if it is not.
    private Dictionary<(Instance, Instance), Truth>? _known;
    private List<(Instance, Instance)>? _assumed;

    /// <summary>The answer, unless it takes a look inside two aggregates or two instances.</summary>
    public static Truth? CompareSimple(Value left, Value right)
    {
        if (left.Integer is { } a && right.Integer is { } b)
            return a == b;
        if (!left.Exists || !right.Exists)
            return Truth.Unknown;
        if (left.IsNumber)
            return left.Number == right.Number;
        return left.Kind != right.Kind ? Truth.False : left.Kind switch
        {
            ValueKind.Logical => left.Logical == right.Logical,
            ValueKind.Instance when left.Instance == right.Instance => Truth.True,
            ValueKind.Instance or ValueKind.Aggregate => default(Truth?),
            _ => left.Text == right.Text,
        };
    }

    public Truth Compare(Value left, Value right)
    {
        if (!evaluation.Step())
            return Truth.Unknown;
        if (CompareSimple(left, right) is { } simple)
            return simple;
        if (!FreshStack.HasRoom)
            return CompareOnFreshStack(left, right);
        if (left.Aggregate is { } members)
            return CompareAggregates(members, right.Aggregate!);
        return byValue ? CompareInstances(left.Instance!, right.Instance!) : Truth.False;
    }

    private Truth CompareOnFreshStack(Value left, Value right) => FreshStack.Run(() => Compare(left, right));

    private Value Read(Instance instance, AttributeSlot slot) => evaluation.Get(Value.Of(instance), slot.Attribute);

    private Truth CompareInstances(Instance left, Instance right)
    {
        if (!left.Makeup.HasSameEntities(right.Makeup))
            return false;
        if ((_known ??= []).TryGetValue((left, right), out var equal))
            return equal;

        var mark = (_assumed ??= []).Count;
        _assumed.Add((left, right));
        _known[(left, right)] = true;

        equal = true;
        foreach (var slot in left.Makeup.ExplicitSlots)
        {
            if (!slot.IsDerived && !equal.IsFalse)
                equal &= Compare(Read(left, slot), Read(right, slot));
        }

        if (left.Makeup.HasForeignPart && !equal.IsFalse)
        {
            evaluation.IsUncertain = true;
            equal = Truth.Unknown;
        }

        if (equal.IsFalse)
        {
            for (var i = mark; i < _assumed.Count; i++)
                _known.Remove(_assumed[i]);
            _assumed.RemoveRange(mark, _assumed.Count - mark);
        }

        return _known[(left, right)] = equal;
    }

    private Truth CompareAggregates(Aggregate left, Aggregate right)
    {
        var areArrays = left.Kind == AggregateKind.Array && right.Kind == AggregateKind.Array;
        if (left.Count != right.Count || (areArrays && left.LowIndex != right.LowIndex))
            return false;
        if (!left.IsOrdered || !right.IsOrdered)
            return !left.HasGaps && left.HasSameMembers(right) ? Truth.True : PairOff(left, right);

        var equal = Truth.True;
        for (var i = 0; i < left.Count && !equal.IsFalse; i++)
            equal &= Compare(left[i], right[i]);
        return equal;
    }

    /// <summary>Pairs equal members first, so that one that might equal anything takes no other's partner.</summary>
    private Truth PairOff(Aggregate left, Aggregate right)
    {
        var unpaired = right.ToList();
        var doubtful = new List<Value>();
        foreach (var member in left)
        {
            var best = Truth.False;
            for (var i = 0; i < unpaired.Count && !best.IsTrue; i++)
            {
                best |= Compare(member, unpaired[i]);
                if (best.IsTrue)
                    unpaired.RemoveAt(i);
            }

            if (best.IsFalse)
                return false;
            if (!best.IsTrue)
                doubtful.Add(member);
        }

        var eachHasPartner = unpaired.All(other => doubtful.Any(member => !Compare(member, other).IsFalse));
        return doubtful.Count == 0 ? Truth.True : eachHasPartner ? Truth.Unknown : Truth.False;
    }
}
