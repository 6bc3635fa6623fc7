namespace StepModules.Compiler.Semantics.Binding;

/// <summary>The kinds of value that a type may hold.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Number = 1,
    Logical = 2,
    String = 4,
    Binary = 8,
    Enumeration = 16,
    Aggregate = 32,
    Entity = 64,
    Any = 127,
}

/// <summary>
/// Compares static types. Rules test a value's type at run time and then use it as that, so a use is a fault only if
/// no value of the declared type could ever suit it.
/// </summary>
internal static class TypeRelations
{
    public static Kinds KindsOf(IExpressType type) => type.Resolved switch
    {
        EntitySymbol or GenericType { IsEntity: true } => Kinds.Entity,
        SimpleType { Kind: SimpleKind.Logical or SimpleKind.Boolean } => Kinds.Logical,
        SimpleType { Kind: SimpleKind.String } => Kinds.String,
        SimpleType { Kind: SimpleKind.Binary } => Kinds.Binary,
        SimpleType => Kinds.Number,
        AggregateType => Kinds.Aggregate,
        EnumerationType => Kinds.Enumeration,
        SelectType select =>
            select.Kinds ??= Choices(select).Aggregate(Kinds.None, (kinds, choice) => kinds | KindsOf(choice)),
        _ => Kinds.Any,
    };

    /// <summary>
    /// What a value of the type may be, with selects opened. An open select may come to hold anything.
    /// </summary>
    public static IReadOnlyList<IExpressType> Choices(IExpressType type) => type.Resolved switch
    {
        SelectType { IsExtensible: true } select =>
            select.Choices ??= [.. select.Leaves, select.IsGenericEntity ? GenericType.AnyEntity : GenericType.Unknown],
        SelectType { Leaves.Count: > 0 } select => select.Leaves,
        SelectType => [GenericType.Unknown],
        _ => [type],
    };

    /// <summary>Whether some value has both types.</summary>
    public static bool MayFit(IExpressType a, IExpressType b) => a == b || MayFit(a, b, depth: 0);

    /// <summary>
    /// Whether a value of the type, or a member of it at any depth, may be an instance of the entity.
    /// </summary>
    public static bool MayReferTo(IExpressType type, EntitySymbol entity) => Graphs
        .Reachable(
            [type], outer => Choices(outer).Select(choice => (choice.Resolved as AggregateType)?.Element ?? outer))
        .Any(inner => MayFit(inner, entity));

    /// <summary>
    /// Whether one instance can be both: they share a supertype or a subtype, or subtypes of theirs do.
    /// </summary>
    public static bool MayCombine(EntitySymbol a, EntitySymbol b) =>
        a.Family == b.Family || a.IsIncomplete || b.IsIncomplete;

    /// <summary>The type of the members of an aggregate, or of the aggregates that a select may hold.</summary>
    public static IExpressType ElementOf(IExpressType type) => type.Resolved switch
    {
        AggregateType aggregate => aggregate.Element,
        SelectType select when (KindsOf(select) & Kinds.Aggregate) != Kinds.None => Common(Choices(select)
            .Select(choice => choice.Resolved is AggregateType aggregate ? aggregate.Element : choice as GenericType)
            .OfType<IExpressType>()),
        _ => GenericType.Unknown,
    };

    /// <summary>The type that all have; unknown if they differ.</summary>
    public static IExpressType Common(IEnumerable<IExpressType> types)
    {
        IExpressType? common = null;
        foreach (var type in types)
        {
            common = common is null ? type : Common(common, type);
            if (common == GenericType.Unknown)
                break;
        }
        return common ?? GenericType.Unknown;
    }

    public static IExpressType Common(IExpressType a, IExpressType b) => (a.Resolved, b.Resolved) switch
    {
        _ when a == b => a,
        (SimpleType x, SimpleType y) when x.Kind == y.Kind => x,
        (SimpleType, SimpleType) when (KindsOf(a) & KindsOf(b)) == Kinds.Number => SimpleType.Number,
        (EntitySymbol x, EntitySymbol y) => x.Is(y) ? y : y.Is(x) ? x : GenericType.AnyEntity,
        (AggregateType x, AggregateType y) =>
            new AggregateType(x.Kind == y.Kind ? x.Kind : AggregateKind.Aggregate, Common(x.Element, y.Element)),
        _ => GenericType.Unknown,
    };

    // Selects and aggregates may contain each other in a circle, so the comparison stops after a few layers.
    private static bool MayFit(IExpressType a, IExpressType b, int depth) => (a.Resolved, b.Resolved) switch
    {
        var (x, y) when x == y || x == GenericType.Unknown || y == GenericType.Unknown || depth > 3 => true,
        (SelectType, _) => Choices(a).Any(choice => MayFit(choice, b, depth)),
        (_, SelectType) => Choices(b).Any(choice => MayFit(a, choice, depth)),
        (EntitySymbol x, EntitySymbol y) => MayCombine(x, y),
        (AggregateType x, AggregateType y) => MayFit(x.Element, y.Element, depth + 1),
        (EnumerationType x, EnumerationType y) => Root(x) == Root(y),
        _ => (KindsOf(a) & KindsOf(b)) != Kinds.None,
    };

    private static ConstructedType<EnumerationItem> Root(ConstructedType<EnumerationItem> type)
    {
        while (type.BasedOn is { } basis)
            type = basis;
        return type;
    }
}
