using System.ComponentModel;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>A compiled <c>.map</c> file. For generated code.</summary>
/// <param name="entities">Its entities.</param>
/// <param name="defaults">Values for MIM attributes that no ARM attribute fills, in instances of an entity.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleMapping(
    EntityMapping[] entities, (EntityDefinition Entity, AttributeDefinition Attribute, Derivation Value)[] defaults)
{
    /// <summary>The clauses that it adds to the attributes of other modules' entities.</summary>
    public (EntityDefinition Entity, AttributeMapping Clause)[] Additions { internal get; init; } = [];

    internal EntityMapping[] Entities { get; } = entities;

    internal (EntityDefinition Entity, AttributeDefinition Attribute, Derivation Value)[] Defaults { get; } = defaults;
}
