using System.ComponentModel;

namespace StepModules.Express;

/// <summary>
/// Collects an entity's declaration from generated code. Declaring an inherited attribute redeclares it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EntityDescription
{
    internal EntityDescription()
    {
    }

    internal bool IsAbstract { get; private set; }

    internal EntityDefinition[] Supertypes { get; private set; } = [];

    internal List<AttributeDeclaration> Attributes { get; } = [];

    internal List<AttributeDefinition> DerivableAttributes { get; } = [];

    internal List<SubtypeConstraint> Constraints { get; } = [];

    internal List<UniqueRule> UniqueRules { get; } = [];

    internal List<RuleDefinition> Rules { get; } = [];

    /// <summary>Every instance must be of a subtype too.</summary>
    public void Abstract() => IsAbstract = true;

    /// <summary>The direct supertypes, in order.</summary>
    public void SubtypeOf(params EntityDefinition[] supertypes) => Supertypes = supertypes;

    /// <summary>A supertype expression, from the entity or from a SUBTYPE_CONSTRAINT.</summary>
    public void Constrain(SubtypeConstraint constraint) => Constraints.Add(constraint);

    /// <summary>An explicit attribute.</summary>
    public void Explicit(
        AttributeDefinition attribute, ExpressType type, bool optional = false, string? renamed = null) =>
        Attributes.Add(new(attribute, type, renamed) { IsOptional = optional });

    /// <summary>A derived attribute.</summary>
    public void Derived(
        AttributeDefinition attribute, ExpressType type, Derivation derivation, string? renamed = null) =>
        Attributes.Add(new(attribute, type, renamed) { Derivation = derivation });

    /// <summary>An inverse attribute; its type is an entity, or a set or bag of one.</summary>
    public void Inverse(AttributeDefinition attribute, ExpressType type, AttributeDefinition of, string? renamed = null)
    {
        var entity = (EntityDefinition)((type as AggregateType)?.Member ?? type);
        Attributes.Add(new(attribute, type, renamed) { Inverse = new(entity, of) });
    }

    /// <summary>Files may write <c>*</c> for this inherited attribute, since some editions derive it.</summary>
    public void Derivable(AttributeDefinition attribute) => DerivableAttributes.Add(attribute);

    /// <summary>A UNIQUE rule.</summary>
    public void Unique(UniqueRule rule) => UniqueRules.Add(rule);

    /// <summary>A WHERE rule.</summary>
    public void Where(RuleDefinition rule) => Rules.Add(rule);
}

internal sealed record AttributeDeclaration(AttributeDefinition Attribute, ExpressType Type, string? Renamed)
{
    public bool IsOptional { get; init; }

    public Derivation? Derivation { get; init; }

    public InverseRole? Inverse { get; init; }
}

/// <summary>The instances of <paramref name="Entity"/> that refer to one by <paramref name="Attribute"/>.</summary>
internal sealed record InverseRole(EntityDefinition Entity, AttributeDefinition Attribute);
