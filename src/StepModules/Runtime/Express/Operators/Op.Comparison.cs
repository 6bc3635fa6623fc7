namespace StepModules.Express;

public static partial class Op
{
    /// <summary><c>&lt;</c></summary>
    public static Truth Less(Value left, Value right) => Order(left, right) is { } order ? order < 0 : Truth.Unknown;

    /// <summary><c>&gt;</c></summary>
    public static Truth Greater(Value left, Value right) => Less(right, left);

    /// <summary><c>&lt;=</c>, which for aggregates is the subset operator.</summary>
    public static Truth LessOrEqual(Value left, Value right)
    {
        if (Order(left, right) is { } order)
            return order <= 0;
        return left.Aggregate is { } part && right.Aggregate is { } whole ? IsSubset(part, whole) : Truth.Unknown;
    }

    /// <summary><c>&gt;=</c>, which for aggregates is the superset operator.</summary>
    public static Truth GreaterOrEqual(Value left, Value right) => LessOrEqual(right, left);

    /// <summary><c>{low &lt;= item &lt; high}</c>: UNKNOWN if any of the three is indeterminate.</summary>
    public static Truth Interval(Value low, bool includesLow, Value item, bool includesHigh, Value high) =>
        Order(low, item) is { } below && Order(item, high) is { } above
            ? (below < 0 || (below == 0 && includesLow)) && (above < 0 || (above == 0 && includesHigh))
            : Truth.Unknown;

    /// <summary><c>IN</c>, by instance equality.</summary>
    public static Truth In(Value member, Value aggregate)
    {
        if (!member.Exists || aggregate.Aggregate is not { } members)
            return Truth.Unknown;
        return Has(members, member) ? Truth.True : members.HasGaps ? Truth.Unknown : Truth.False;
    }

    /// <summary>The sign of the difference of two simple values or enumeration items; null if they have none.</summary>
    internal static int? Order(Value left, Value right)
    {
        if (left.TryGetInteger(out var a) && right.TryGetInteger(out var b))
            return a.CompareTo(b);
        if (left.TryGetNumber(out var x) && right.TryGetNumber(out var y))
            return x.CompareTo(y);
        return left.Kind != right.Kind ? null : left.Kind switch
        {
            ValueKind.Logical => left.Logical - right.Logical,
            ValueKind.String or ValueKind.Binary => CodePoints.Compare(left.Text!, right.Text!),
            ValueKind.Enumeration => OrderIn(left.Type, left, right) ?? OrderIn(right.Type, left, right),
            _ => null,
        };
    }

    private static int? OrderIn(DefinedType? type, Value left, Value right) =>
        type?.Resolved is EnumerationType items
        && items.IndexOf(left.Text!) is >= 0 and var first && items.IndexOf(right.Text!) is >= 0 and var second
            ? first - second
            : null;

    private static Truth IsSubset(Aggregate part, Aggregate whole) =>
        Intersection(part, whole).Aggregate!.Count == part.Count ? Truth.True
        : part.HasGaps || whole.HasGaps ? Truth.Unknown
        : Truth.False;
}
