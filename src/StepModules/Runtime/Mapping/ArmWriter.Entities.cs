using StepModules.Express;

namespace StepModules.Mapping;

// Which MIM entities an object's instance is of.
internal sealed partial class ArmWriter
{
    /// <summary>An instance's entities less an alternative, with the supertypes that it had only for that.</summary>
    private static EntityShape? Leave(EntityShape shape, EntityDefinition alternative, EntityShape chosen) =>
        !shape.Is(alternative) ? shape : EntityShape.Of(shape.Entities.Where(entity =>
            !entity.Shape.Is(alternative) && (chosen.Is(entity) || !alternative.Shape.Is(entity))));

    /// <summary>Whether only its conditions tell an entity from a supertype, which is written the same way.</summary>
    private static bool IsInferred(EntityMapping leaf, ShapeMapping among) => leaf.Condition is not null &&
        among.Entities.Any(other => other != leaf && leaf.Entity.Shape.Is(other.Entity) &&
            other.Written.Select(form => form.Shape).SequenceEqual(leaf.Written.Select(form => form.Shape)));

    /// <summary>
    /// An object may be read as a subtype only because of what it refers to, as a version is a part's version because
    /// of its product. Given something else to refer to, it stops being that subtype instead of breaking its narrowing.
    /// </summary>
    private void DropWhatNoLongerFollows(ArmInstance arm)
    {
        var mapping = arm.Mapping;
        foreach (var leaf in mapping.Leaves.Where(leaf => IsInferred(leaf, mapping) && !arm.HasGained(leaf.Entity)))
        {
            var isOutgrown = leaf.Entity.Shape.ExplicitSlots.Any(slot =>
                slot.Types.Count > 1 && slot.Type is EntityDefinition narrowed && arm.HasChanged(slot.Attribute) &&
                arm.Stored(slot.Attribute).Instance?.Shape.Is(narrowed) == false);
            if (!isOutgrown)
                continue;

            var before = arm.Shape;
            arm.Reshape(before.Without(leaf.Entity)!);
            _store.Journal.OnRollback(() => arm.Reshape(before));
        }
    }

    /// <summary>The MIM entities that an object needs, on top of those that its instance has.</summary>
    private EntityShape ShapeFor(ArmInstance arm, ShapeMapping mapping, EntityShape? shape)
    {
        foreach (var leaf in mapping.Leaves)
        {
            var chosen = Choose(arm, leaf, shape);
            foreach (var other in leaf.Written.SelectMany(choice => choice.Shape.Leaves).Where(e => !chosen.Is(e)))
                shape = shape is null ? null : Leave(shape, other, chosen);
            shape = shape is null ? chosen : chosen.Leaves.Aggregate(shape, Combine);
        }

        return shape ?? throw Refusal("no MIM entity stands for it");
    }

    /// <summary>
    /// Of the alternatives that apply equally: the one that the instance is, else the first that the file's schema has.
    /// </summary>
    private EntityShape Choose(ArmInstance arm, EntityMapping leaf, EntityShape? current)
    {
        if (leaf.Written is [(var only, null)])
            return only;

        var applying = Array.FindAll(leaf.Written, choice =>
            choice.When is null || new Evaluation(_arm).Attempt(choice.When, Value.Of(arm)).Logical == Logical.True);
        if (applying.Length == 0)
            throw Refusal($"none of {string.Join(", ", leaf.Written.Select(choice => choice.Shape))} applies to it");

        var equals = applying.Where(choice => choice.When is null == applying[0].When is null)
            .Select(choice => choice.Shape).ToList();
        return equals.Where(shape => current is not null && shape.Leaves.All(current.Is))
                .OrderByDescending(shape => shape.Entities.Length).FirstOrDefault()
            ?? equals.Find(shape => equals.Count == 1 || shape.Leaves.All(_store.FileSchemaMayHave))
            ?? equals[0];
    }
}
