using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>A clause that one module adds to the entity of another.</summary>
internal sealed record AddedClause(EntityDefinition Entity, AttributeMapping Clause);
