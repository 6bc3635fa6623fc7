namespace StepModules.Express;

/// <summary>An array, bag, list or set type.</summary>
/// <param name="kind">Which of the four.</param>
/// <param name="member">The members' type.</param>
/// <param name="lower">The fewest members; for an array, the first index.</param>
/// <param name="upper">The most members, or null for any number; for an array, the last index.</param>
public sealed class AggregateType(AggregateKind kind, ExpressType member, int lower = 0, int? upper = null)
    : ExpressType
{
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

    private Aggregate Create(Value[] members, AggregateKind kind) =>
        new(kind, members) { Declaration = this, LowIndex = Kind == AggregateKind.Array ? Lower : 1 };
}
