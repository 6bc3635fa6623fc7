using System.ComponentModel;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>Whether a condition of a reference path holds at an instance or value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool PathCondition(MappingReader reader, Value node);

/// <summary>Builds the instances that make the conditions of a reference path hold.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void ConditionWriter(MappingWriter writer, Value node);

/// <summary>How one ARM entity stands in the MIM. For generated code.</summary>
/// <param name="entity">The ARM entity.</param>
/// <param name="recognised">The MIM entities, any of which may be read as it.</param>
/// <param name="written">The MIM entities to write it as; the first that applies is taken.</param>
/// <param name="attributes">The attributes that it maps or maps anew, in the order to write them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EntityMapping(
    EntityDefinition entity,
    EntityDefinition[] recognised,
    (EntityDefinition Entity, Derivation? When)[] written,
    params AttributeMapping[] attributes)
{
    private Form[]? _written;

    /// <summary>For each MIM entity to write it as, the others that make up a complex instance with it.</summary>
    public EntityDefinition[][]? WrittenWith { private get; init; }

    /// <summary>What else an instance must meet to be read as the entity.</summary>
    public PathCondition? Condition { get; init; }

    /// <summary>Writes those conditions.</summary>
    public ConditionWriter? Constrain { get; init; }

    /// <summary>Takes away what those conditions made refer to the instance, before it is removed.</summary>
    public ConditionWriter? Release { get; init; }

    internal EntityDefinition Entity { get; } = entity;

    internal EntityDefinition[] Recognised { get; } = recognised;

    internal Form[] Written => _written ??=
        [.. Enumerable.Range(0, written.Length).Select(i =>
            new Form(Makeup.Of([written[i].Entity, .. WrittenWith?[i] ?? []])!, written[i].When))];

    internal AttributeMapping[] Attributes { get; } = attributes;

    internal bool IsWrittenAs(Makeup mim) => Written.Any(choice => choice.Makeup.Leaves.All(mim.Is));

    internal bool MayRecognise(Makeup mim) => Recognised.Any(mim.Is);

    internal bool Names(EntityDefinition mim) => Recognised.Contains(mim) || Written.Any(form => form.Makeup.Is(mim));

    /// <summary>What an object is written as, if the condition holds.</summary>
    internal sealed record Form(Makeup Makeup, Derivation? When);
}
