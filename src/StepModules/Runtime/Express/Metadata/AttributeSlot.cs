namespace StepModules.Express;

/// <summary>An attribute as it stands in one combination of entities, with all redeclarations applied.</summary>
internal sealed class AttributeSlot(AttributeDeclaration declaration, int index)
{
    public AttributeDefinition Attribute { get; } = declaration.Attribute;

    /// <summary>The position among the makeup's explicit attributes, or -1.</summary>
    public int Index { get; } = index;

    /// <summary>Whether it has a place in a file, which holds <c>*</c> if a subtype derives it.</summary>
    public bool IsExplicit => Index >= 0;

    public bool IsDerived => Derivation is not null;

    /// <summary>Whether its value is just what is stored.</summary>
    public bool IsPlain => Derivation is null && Inverse is null && TypeWithComputedBounds is null;

    public string Name { get; private set; } = declaration.Attribute.Name;

    /// <summary>The type of the last redeclaration.</summary>
    public ExpressType Type { get; private set; } = declaration.Type;

    /// <summary>The types of all declarations. A value must fit each, as siblings may narrow differently.</summary>
    public List<ExpressType> Types { get; } = [declaration.Type];

    public bool IsOptional { get; private set; } = declaration.IsOptional;

    /// <summary>Whether a file may hold <c>*</c> here although the attribute is stored.</summary>
    public bool IsDerivable { get; set; }

    public Derivation? Derivation { get; private set; } = declaration.Derivation;

    public InverseRole? Inverse { get; private set; } = declaration.Inverse;

    /// <summary>
    /// Its type, if that has bounds which may depend on other attributes, as in <c>ARRAY [n : n + 1]</c>.
    /// </summary>
    public AggregateType? TypeWithComputedBounds { get; private set; } = IfComputed(declaration.Type);

    public void Redeclare(AttributeDeclaration narrower)
    {
        Name = narrower.Renamed ?? Name;
        Type = narrower.Type;
        TypeWithComputedBounds = IfComputed(Type);
        Types.Add(narrower.Type);
        IsOptional &= narrower.IsOptional;
        Derivation = narrower.Derivation ?? Derivation;
        Inverse = narrower.Inverse ?? Inverse;
    }

    private static AggregateType? IfComputed(ExpressType type) =>
        type is AggregateType { HasComputedBounds: true } aggregate ? aggregate : null;
}
