using System.Runtime.CompilerServices;

namespace StepModules.Express;

public sealed partial class Evaluation
{
    /// <summary>
    /// QUERY. In an array, the members that are left out become indeterminate. Any other result keeps the upper bound
    /// of its source, and has the lower bound 0.
    /// </summary>
    public Value Query(Value source, Func<Value, Truth> condition)
    {
        if (source.Aggregate is not { } members)
            return default;

        // Nothing is copied until a member is left out.
        Value[]? kept = null;
        var count = 0;
        foreach (var member in members)
        {
            if (Selects(condition, member))
            {
                if (kept is not null)
                    kept[count] = member;
                count++;
                continue;
            }

            if (members.Count == 1 && members.Kind != AggregateKind.Array && members.Declaration?.FixedUpper is null)
                return Value.Of(Aggregate.Empty(members.Kind));
            kept ??= members.ToArray();
            if (members.Kind == AggregateKind.Array)
                kept[count++] = default;
        }

        if (kept is null)
            return Value.Of(members.AsSelection());
        Array.Resize(ref kept, count);
        return Value.Of(members.WithMembers(kept).AsSelection());
    }

    /// <summary><c>SIZEOF(QUERY(…))</c></summary>
    public Value Count(Value source, Func<Value, Truth> condition)
    {
        if (source.Aggregate is not { } members)
            return default;
        var count = 0;
        foreach (var member in members)
            count += Selects(condition, member) ? 1 : 0;
        return Value.Of(count);
    }

    /// <summary><c>SIZEOF(QUERY(…)) &gt; 0</c>, which stops at the first member that is selected.</summary>
    public Truth Any(Value source, Func<Value, Truth> condition)
    {
        if (source.Aggregate is not { } members)
            return Truth.Unknown;
        foreach (var member in members)
        {
            if (Selects(condition, member))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The values of a REPEAT's variable; none if a bound or the increment is indeterminate, or that is 0.
    /// </summary>
    public Counter Range(Value from, Value to, Value by) => new(this, from, to, by);

    /// <summary>The values of a REPEAT's variable, with an increment of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Counter Range(Value from, Value to) => new(this, from, to, Value.Of(1));

    /// <summary><c>=</c>: value equality.</summary>
    public Truth Equal(Value left, Value right) =>
        left.TryGetInteger(out var a) && right.TryGetInteger(out var b) ? a == b
        : left.TryGetNumber(out var x) && right.TryGetNumber(out var y) ? x == y
        : ValueComparer.CompareSimple(left, right) ?? new ValueComparer(this, byValue: true).Compare(left, right);

    /// <summary><c>:=:</c>: instance equality.</summary>
    public Truth Same(Value left, Value right) => left.Instance is { } first && right.Instance is { } second
        ? first == second
        : ValueComparer.CompareSimple(left, right) ?? new ValueComparer(this, byValue: false).Compare(left, right);

    /// <summary><c>left\entity = right\entity</c>, which compares the attributes of that entity alone.</summary>
    public Truth EqualParts(Value left, Value right, EntityDefinition entity)
    {
        if (!Group(left, entity).Exists || !Group(right, entity).Exists)
            return Truth.Unknown;
        var equal = Truth.True;
        foreach (var slot in entity.Makeup.ExplicitSlots.Where(slot => slot.Attribute.Owner == entity))
            equal = equal && Equal(Get(left, slot.Attribute), Get(right, slot.Attribute));
        return equal;
    }

    /// <summary>VALUE_IN.</summary>
    public Truth ValueIn(Value aggregate, Value value)
    {
        if (aggregate.Aggregate is not { } members || !value.Exists)
            return Truth.Unknown;
        var found = Truth.False;
        foreach (var member in members)
            found = found || Equal(member, value);
        return found;
    }

    /// <summary>VALUE_UNIQUE.</summary>
    public Truth ValueUnique(Value aggregate)
    {
        if (aggregate.Aggregate is not { } members)
            return Truth.Unknown;

        var unique = members.HasGaps ? Truth.Unknown : Truth.True;
        var simple = new HashSet<Value>();
        var composite = new List<Value>();
        foreach (var member in members.Where(member => member.Exists))
        {
            if (member.Kind is not (ValueKind.Instance or ValueKind.Aggregate))
            {
                unique &= simple.Add(member.WithType(null));
                continue;
            }

            foreach (var earlier in composite)
                unique = unique && !Equal(earlier, member);
            composite.Add(member);
        }

        return unique;
    }

    private bool Selects(Func<Value, Truth> condition, Value member) =>
        Step() && member.Exists && condition(member).IsTrue;
}
