using StepModules.Express;

namespace StepModules.Mapping;

// Which MIM entities an object's instance is of.
internal sealed partial class ArmWriter
{
    /// <summary>An instance's entities less an alternative, with the supertypes that it had only for that.</summary>
    private static Makeup? Leave(Makeup makeup, EntityDefinition alternative, Makeup chosen) =>
        !makeup.Is(alternative) ? makeup : Makeup.Of(makeup.Entities.Where(entity =>
            !entity.Makeup.Is(alternative) && (chosen.Is(entity) || !alternative.Makeup.Is(entity))));

    /// <summary>Whether only its conditions tell an entity from a supertype, which is written the same way.</summary>
    private static bool IsInferred(EntityMapping leaf, MakeupMapping among) => leaf.Condition is not null &&
        among.Entities.Any(other => other != leaf && leaf.Entity.Makeup.Is(other.Entity) &&
            other.Written.Select(form => form.Makeup).SequenceEqual(leaf.Written.Select(form => form.Makeup)));

    /// <summary>
    /// An object may be read as a subtype only because of what it refers to, as a version is a part's version because
    /// of its product. Given something else to refer to, it stops being that subtype instead of breaking its narrowing.
    /// </summary>
    private void DropWhatNoLongerFollows(ArmInstance arm)
    {
        var mapping = arm.Mapping;
        foreach (var leaf in mapping.Leaves.Where(leaf => IsInferred(leaf, mapping) && !arm.HasGained(leaf.Entity)))
        {
            var isOutgrown = leaf.Entity.Makeup.ExplicitSlots.Any(slot =>
                slot.Types.Count > 1 && slot.Type is EntityDefinition narrowed && arm.HasChanged(slot.Attribute) &&
                arm.Stored(slot.Attribute).Instance?.Makeup.Is(narrowed) == false);
            if (!isOutgrown)
                continue;

            var before = arm.Makeup;
            arm.SetMakeup(before.Without(leaf.Entity)!);
            _store.Journal.OnRollback(() => arm.SetMakeup(before));
        }
    }

    /// <summary>The MIM entities that an object needs, on top of those that its instance has.</summary>
    private Makeup MakeupFor(ArmInstance arm, MakeupMapping mapping, Makeup? makeup)
    {
        foreach (var leaf in mapping.Leaves)
        {
            var chosen = Choose(arm, leaf, makeup);
            foreach (var other in leaf.Written.SelectMany(choice => choice.Makeup.Leaves).Where(e => !chosen.Is(e)))
                makeup = makeup is null ? null : Leave(makeup, other, chosen);
            makeup = makeup is null ? chosen : chosen.Leaves.Aggregate(makeup, Combine);
        }

        return makeup ?? throw Refusal("no MIM entity stands for it");
    }

    /// <summary>
    /// Of the alternatives that apply equally: the one that the instance is, else the first that the file's schema has.
    /// </summary>
    private Makeup Choose(ArmInstance arm, EntityMapping leaf, Makeup? current)
    {
        if (leaf.Written is [(var only, null)])
            return only;

        var applying = Array.FindAll(leaf.Written, choice =>
            choice.When is null || new Evaluation(_arm).Attempt(choice.When, Value.Of(arm)).Logical == Logical.True);
        if (applying.Length == 0)
            throw Refusal($"none of {string.Join(", ", leaf.Written.Select(choice => choice.Makeup))} applies to it");

        var equals = applying.Where(choice => choice.When is null == applying[0].When is null)
            .Select(choice => choice.Makeup).ToList();
        return equals.Where(makeup => current is not null && makeup.Leaves.All(current.Is))
                .OrderByDescending(makeup => makeup.Entities.Length).FirstOrDefault()
            ?? equals.Find(makeup => equals.Count == 1 || makeup.Leaves.All(_store.FileSchemaMayHave))
            ?? equals[0];
    }
}
