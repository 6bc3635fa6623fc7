namespace StepModules.Express;

/// <summary>An attribute as its entity first declares it. Redeclarations in subtypes are the same attribute.</summary>
/// <param name="owner">The entity that declares it.</param>
/// <param name="name">Its name.</param>
public sealed class AttributeDefinition(EntityDefinition owner, string name)
{
    /// <summary>The entity that declares it.</summary>
    public EntityDefinition Owner { get; } = owner;

    /// <summary>The name, as the schema spells it.</summary>
    public string Name { get; } = name;

    /// <summary>The declared type, which subtypes may narrow.</summary>
    public ExpressType Type => Owner.Makeup.SlotOf(this)!.Type;

    /// <summary>Whether the declaring entity lets the value be missing.</summary>
    public bool IsOptional => Owner.Makeup.SlotOf(this)!.IsOptional;

    /// <summary>Whether a file has a place for the value: it is neither derived nor an inverse.</summary>
    public bool IsExplicit => Owner.Makeup.SlotOf(this)!.IsExplicit;

    internal int Key { get; } = unchecked((owner.Key * 31) + Twins.KeyOf(name));

    /// <inheritdoc/>
    public override string ToString() => $"{Owner.Name}.{Name}";
}
