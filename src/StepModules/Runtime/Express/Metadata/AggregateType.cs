namespace StepModules.Express;

/// <summary>An array, bag, list or set type.</summary>
/// <param name="kind">Which of the four.</param>
/// <param name="member">The members' type.</param>
/// <param name="lower">The fewest members; for an array, the first index.</param>
/// <param name="upper">The most members, or null for any number; for an array, the last index.</param>
public sealed class AggregateType(AggregateKind kind, ExpressType member, int lower = 0, int? upper = null)
    : ExpressType
{
    private Bounds? _fixed;
    private AggregateType? _withoutLower;
    private int _fixingThread;

    /// <summary>Array, bag, list or set.</summary>
    public AggregateKind Kind { get; } = kind;

    /// <summary>The members' type.</summary>
    public ExpressType Member { get; } = member;

    /// <summary>The fewest members; for an array, the first index.</summary>
    public int Lower { get; } = lower;

    /// <summary>The most members, or null for any number; for an array, the last index.</summary>
    public int? Upper { get; } = upper;

    /// <summary>Replaces <see cref="Lower"/> where the bound is an expression of the owning instance.</summary>
    public Derivation? ComputedLower { get; init; }

    /// <summary>Replaces <see cref="Upper"/> where the bound is an expression of the owning instance.</summary>
    public Derivation? ComputedUpper { get; init; }

    /// <summary>Whether an array or list forbids repeats.</summary>
    public bool IsUnique { get; init; }

    /// <summary>Whether an array's members may be missing.</summary>
    public bool HasOptionalMembers { get; init; }

    /// <summary>
    /// The lower bound as far as it is known without an instance, like that of <c>ARRAY [f(a) : f(b)]</c>.
    /// </summary>
    internal int FixedLower => ComputedLower is null ? Lower : FixedBounds.Lower;

    internal int? FixedUpper => ComputedUpper is null ? Upper : FixedBounds.Upper;

    internal bool HasComputedBounds =>
        ComputedLower is not null || ComputedUpper is not null || Member is AggregateType { HasComputedBounds: true };

    internal AggregateType WithoutLower => _withoutLower ??= WithBounds(0, FixedUpper);

    private Bounds FixedBounds
    {
        get
        {
            // A function in a bound may make a value of this very type.
            if (_fixed is not null || _fixingThread == Environment.CurrentManagedThreadId)
                return _fixed ?? new(Lower, Upper);
            _fixingThread = Environment.CurrentManagedThreadId;
            return _fixed = BoundsFor(new(null), default);
        }
    }

    /// <inheritdoc/>
    public override Value Conform(Value value)
    {
        if (value.Aggregate is not { } aggregate || aggregate.Declaration == this)
            return value;

        var members = aggregate.ToArray();
        for (var i = 0; i < members.Length; i++)
            members[i] = Member.Conform(members[i]);
        return Value.Of(Create(members, Kind == AggregateKind.Any ? aggregate.Kind : Kind));
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant(
        $"{Kind.ToString().ToUpperInvariant()} [{Lower}:{(object?)Upper ?? "?"}] OF {Member}");

    /// <summary>Wraps members that already conform.</summary>
    internal Aggregate Create(Value[] members) => Create(members, Kind);

    /// <summary>A value of this type with the bounds that it has as an attribute of one instance.</summary>
    internal Value Bind(Value value, Evaluation evaluation, Value owner)
    {
        if (value.Aggregate is not { } aggregate)
            return value;
        var members = Member is AggregateType { HasComputedBounds: true } inner
            ? [.. aggregate.Select(member => inner.Bind(member, evaluation, owner))]
            : aggregate.ToArray();
        var (low, high) = BoundsFor(evaluation, owner);
        return Value.Of(WithBounds(low, high).Create(members).WithType(aggregate.Type));
    }

    private Aggregate Create(Value[] members, AggregateKind kind) =>
        new(kind, members) { Declaration = this, LowIndex = Kind == AggregateKind.Array ? FixedLower : 1 };

    private AggregateType WithBounds(int lower, int? upper) =>
        new(Kind, Member, lower, upper) { IsUnique = IsUnique, HasOptionalMembers = HasOptionalMembers };

    private Bounds BoundsFor(Evaluation evaluation, Value owner)
    {
        return new(Compute(ComputedLower) ?? Lower, Compute(ComputedUpper) ?? Upper);

        int? Compute(Derivation? bound) =>
            bound is not null
                && Op.Whole(evaluation.Attempt(bound, owner)) is >= int.MinValue and <= int.MaxValue and var whole
                ? (int)whole
                : null;
    }

    private sealed record Bounds(int Lower, int? Upper);
}
