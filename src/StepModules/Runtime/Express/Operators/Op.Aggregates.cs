using System.Runtime.CompilerServices;

namespace StepModules.Express;

public static partial class Op
{
    private static readonly AggregateType SetOfChoices = new(AggregateKind.Set, new SelectType());

    /// <summary><c>[a, b]</c>, which takes its kind from what it is assigned to or combined with.</summary>
    public static Value Members(params Value[] members) =>
        Value.Of(members.Length == 0 ? Aggregate.Empty(AggregateKind.Any) : new(AggregateKind.Any, members));

    /// <summary>An operand of <c>+</c> or <c>-</c> that is meant as one member, even if it is an aggregate.</summary>
    public static Value Member(Value value) => value.Aggregate is null ? value : Members(value);

    /// <summary><c>[member : count]</c></summary>
    public static Value Repeated(Value member, Value count)
    {
        if (Whole(count) is not { } times)
            return default;
        Limit(times);
        return times >= 0
            ? Members([.. Enumerable.Repeat(member, (int)times)])
            : throw new EvaluationException($"a member is repeated {count} times");
    }

    /// <summary>SIZEOF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value SizeOf(Value value) => value.Aggregate is { } members ? Value.Of(members.Count) : default;

    /// <summary>LOINDEX.</summary>
    public static Value LoIndex(Value value) => value.Aggregate is { } members ? Value.Of(members.LowIndex) : default;

    /// <summary>HIINDEX.</summary>
    public static Value HiIndex(Value value) =>
        value.Aggregate is { } members ? Value.Of(members.LowIndex - 1L + members.Count) : default;

    /// <summary>LOBOUND.</summary>
    public static Value LoBound(Value value) => value.Aggregate switch
    {
        null => default,
        { Kind: AggregateKind.Array } => LoIndex(value),
        var members => Value.Of(members.Declaration?.FixedLower ?? 0),
    };

    /// <summary>HIBOUND: indeterminate where there is no upper bound.</summary>
    public static Value HiBound(Value value) => value.Aggregate switch
    {
        { Kind: AggregateKind.Array } => HiIndex(value),
        { Declaration.FixedUpper: { } upper } => Value.Of(upper),
        _ => default,
    };

    /// <summary><c>target[index]</c> of an aggregate, string or binary; indeterminate outside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Index(Value target, Value index) =>
        target.Aggregate is { } members && index.TryGetInteger(out var whole)
            ? members.At(whole)
            : IndexOtherwise(target, index);

    /// <summary>What <c>target[index] := member</c> makes of the target. A list may grow by one at its end.</summary>
    public static Value WithIndex(Value target, Value index, Value member)
    {
        if (target.Aggregate is not { } members)
            return WithSlice(target, index, index, member);
        if (members.Kind != AggregateKind.Array && Whole(index) == members.Count + 1)
            return Value.Of(members.Append(member));

        var changed = members.ToArray();
        changed[PositionOf(members, index) ?? throw Outside("an assignment", index, members)] = member;
        return Value.Of(members.WithMembers(changed));
    }

    /// <summary>What INSERT makes of a list: the member comes after the position, which may be 0.</summary>
    public static Value Insert(Value list, Value member, Value position)
    {
        if (list.Aggregate is not { } members || !member.Exists || Whole(position) is not { } after)
            return default;
        if (after < 0 || after > members.Count)
            throw Outside("INSERT", position, members);
        return Value.Of(after == members.Count
            ? members.Append(member)
            : members.WithMembers([.. members.Take((int)after), member, .. members.Skip((int)after)]));
    }

    /// <summary>What REMOVE makes of a list.</summary>
    public static Value Remove(Value list, Value position)
    {
        if (list.Aggregate is not { } members || !position.Exists)
            return default;
        var at = PositionOf(members, position) ?? throw Outside("REMOVE", position, members);
        return Value.Of(members.WithMembers([.. members.Take(at), .. members.Skip(at + 1)]));
    }

    /// <summary>A value as a SET variable holds it.</summary>
    public static Value AsSet(Value value) => AsKind(value, AggregateKind.Set, 1);

    /// <summary>A value as a SET of a select holds it, where the same number may be two different choices.</summary>
    public static Value AsSetOfChoices(Value value) => value.Aggregate is { HoldsChoices: false } members
        ? Value.Of(SetOfChoices.Create([.. members.Distinct()]))
        : AsSet(value);

    /// <summary>A value as a BAG variable holds it.</summary>
    public static Value AsBag(Value value) => AsKind(value, AggregateKind.Bag, 1);

    /// <summary>A value as a LIST variable holds it.</summary>
    public static Value AsList(Value value) => AsKind(value, AggregateKind.List, 1);

    /// <summary>A value as an ARRAY variable holds it. An initialiser is cut or filled to the declared size.</summary>
    public static Value AsArray(Value value, Value lowIndex, Value highIndex)
    {
        if (value.Aggregate is not { } members)
            return value;
        var low = Whole(lowIndex) is >= int.MinValue and <= int.MaxValue and var whole ? (int)whole : members.LowIndex;
        if (members.Kind == AggregateKind.Any
            && Whole(highIndex) - low + 1 is >= 0 and var size && size != members.Count)
        {
            Limit(size);
            var resized = members.ToArray();
            Array.Resize(ref resized, (int)size);
            value = Members(resized);
        }

        return AsKind(value, AggregateKind.Array, low);
    }

    /// <summary>An array variable's value or, before its first assignment, one whose members are all missing.</summary>
    public static Value OrEmptyArray(Value array, Value lowIndex, Value highIndex) =>
        array.Exists ? array : AsArray(Members(), lowIndex, highIndex);

    /// <summary>Gives the members of an initialiser the type that is declared for them.</summary>
    public static Value Each(Value value, Func<Value, Value> convert) =>
        value.Aggregate is { Kind: AggregateKind.Any } members ? Members([.. members.Select(convert)]) : value;

    private static Value IndexOtherwise(Value target, Value index) =>
        target.Aggregate is not { } members ? Slice(target, index, index)
        : PositionOf(members, index) is { } position ? members[position]
        : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value AsKind(Value value, AggregateKind kind, int lowIndex) =>
        value.Aggregate is not { } members || (members.Kind == kind && members.LowIndex == lowIndex)
            ? value
            : Converted(members, kind, lowIndex);

    private static Value Converted(Aggregate members, AggregateKind kind, int lowIndex)
    {
        if (members.Count == 0 && lowIndex == 1)
            return Value.Of(Aggregate.Empty(kind));
        return Value.Of(kind == AggregateKind.Set && members.Count > 1
            ? AppendAll(Aggregate.Empty(kind), members, members.HoldsChoices)
            : members.WithKind(kind, lowIndex));
    }

    private static int? PositionOf(Aggregate members, Value index) =>
        Whole(index) - members.LowIndex is >= 0 and var position && position < members.Count ? (int)position : null;

    private static EvaluationException Outside(string operation, Value index, Aggregate members) =>
        new($"{operation} at index {index} lies outside an aggregate of size {Value.Of(members.Count)}");
}
