namespace StepModules.Express;

/// <summary>One run of generated rules and functions over instances that do not change meanwhile.</summary>
public sealed partial class Evaluation
{
    internal Evaluation(Population? population, CancellationToken cancellation = default)
    {
        Population = population;
        Cancellation = cancellation;
    }

    internal Population? Population { get; }

    internal CancellationToken Cancellation { get; }

    /// <summary>An explicit, derived or inverse attribute; indeterminate where the value does not have it.</summary>
    public Value Get(Value owner, AttributeDefinition attribute)
    {
        if (owner.Instance is not { } instance || instance.Shape.SlotOf(attribute) is not { } slot)
            return default;
        if (slot.Derivation is { } derivation)
            return derivation(this, owner);
        if (slot.Inverse is not { } inverse)
            return instance.Stored(slot);

        var users = (Population?.UsedIn(instance, inverse.Attribute) ?? [])
            .Where(user => user.Shape.Is(inverse.Entity)).Select(Value.Of).ToArray();
        return slot.Type is AggregateType type ? Value.Of(new Aggregate(type.Kind, users)) : users.FirstOrDefault();
    }
}
