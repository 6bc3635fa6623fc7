using System.ComponentModel;
using System.Runtime.CompilerServices;
using StepModules.Part21;

namespace StepModules.Express;

/// <summary>
/// One run of generated rules and functions over instances that do not change meanwhile. It has the operators and
/// built-in functions that look at instances, and remembers results. One thread uses it at a time.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Evaluation
{
    private const int DerivationsKept = 32;

    // A loop over a derived array asks for it again at each turn.
    private (Instance? Owner, AttributeSlot Slot, Value Result)[]? _lastDerived;
    private HashSet<(Instance, AttributeSlot)>? _binding;

    internal Evaluation(Population? population, CancellationToken cancellation = default)
    {
        Population = population;
        Cancellation = cancellation;
    }

    internal Population? Population { get; }

    internal CancellationToken Cancellation { get; }

    /// <summary>
    /// Whether it will visit most of the population, so that tables with a place for each instance pay.
    /// </summary>
    internal bool IsExhaustive { get; init; }

    /// <summary>An explicit, derived or inverse attribute; indeterminate where the value does not have it.</summary>
    public Value Get(Value owner, AttributeDefinition attribute) =>
        owner.Instance is { } instance ? Get(instance, instance.Makeup.SlotOf(attribute)) : default;

    /// <summary>The first of several attributes of one name that the value has.</summary>
    public Value Get(Value owner, AttributeDefinition[] candidates) =>
        owner.Instance is { } instance ? Get(instance, instance.Makeup.SlotOfAny(candidates)) : default;

    /// <summary><c>value\entity</c>: indeterminate unless the value is of that entity.</summary>
    public Value Group(Value value, EntityDefinition entity) => Is(value, entity).IsTrue ? value : default;

    private Value Get(Instance instance, AttributeSlot? slot)
    {
        if (slot is not { IsPlain: true })
            return GetComputed(instance, slot);

        var value = instance.Stored(slot);
        if (value.IsPartlyUnreadable)
            NoteUnreadable(value, slot);
        return value;
    }

    private void NoteUnreadable(Value value, AttributeSlot slot) =>
        IsUncertain |= !(slot.IsDerivable && value.Unreadable?.Kind == ParameterKind.Derived);

    private Value GetComputed(Instance instance, AttributeSlot? slot)
    {
        if (slot is null)
        {
            IsUncertain |= instance.Makeup.HasForeignPart;
            return default;
        }

        if (slot.IsDerived && _isRunning)
            return Derive(instance, slot);
        if (slot.IsDerived)
            return Run(slot, Value.Of(instance), static (slot, e, self) => e.Derive(self.Instance!, slot));
        if (slot.Inverse is { } inverse)
            return WithBounds(GetInverse(instance, inverse, slot.Type as AggregateType), instance, slot);

        var value = instance.Stored(slot);
        if (value.IsPartlyUnreadable)
            NoteUnreadable(value, slot);
        return WithBounds(value, instance, slot);
    }

    private Value WithBounds(Value value, Instance owner, AttributeSlot slot) =>
        slot.TypeWithComputedBounds is { } type ? Bind(type, value, owner, slot) : value;

    private Value Bind(AggregateType type, Value value, Instance owner, AttributeSlot slot)
    {
        // A bound may ask for the size of the attribute that it bounds.
        if (!(_binding ??= []).Add((owner, slot)))
            return value;
        try
        {
            return type.Bind(value, this, Value.Of(owner));
        }
        finally
        {
            _binding.Remove((owner, slot));
        }
    }

    private Value Derive(Instance instance, AttributeSlot slot)
    {
        var index = RuntimeHelpers.GetHashCode(slot) & (DerivationsKept - 1);
        if (_lastDerived?[index] is { } last && last.Owner == instance && last.Slot == slot)
            return last.Result;

        var (wasUncertain, reads) = (IsUncertain, _solver?.ProvisionalReads ?? 0);
        IsUncertain = false;
        var result = slot.Derivation!(this, Value.Of(instance));

        // A derived array has got its bounds from the code that derives it.
        if (slot.TypeWithComputedBounds is { Kind: not AggregateKind.Array })
            result = WithBounds(result, instance, slot);
        var isFinal = !IsUncertain && !IsSuspended && reads == (_solver?.ProvisionalReads ?? 0);
        if (isFinal && result.Kind is ValueKind.Aggregate or ValueKind.Instance)
            (_lastDerived ??= new (Instance?, AttributeSlot, Value)[DerivationsKept])[index] = (instance, slot, result);
        IsUncertain |= wasUncertain;
        return result;
    }
}
