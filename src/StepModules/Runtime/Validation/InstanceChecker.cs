using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>Checks one instance or ARM object at a time against all that its entities demand, UNIQUE aside.</summary>
/// <param name="schemas">
/// Tells what extends an extensible select; without it, such a select accepts any instance.
/// </param>
/// <param name="evaluation">Evaluates the rules.</param>
/// <param name="tally">Counts their outcomes.</param>
internal sealed partial class InstanceChecker(SchemaSet? schemas, Evaluation evaluation, Tally tally)
{
    private Instance _instance = null!;
    private List<Fault> _faults = null!;
    private bool _localOnly;

    /// <summary>The only labelled rules to evaluate; null for all.</summary>
    public NamePatterns? Selection { get; init; }

    /// <summary>Adds what is wrong with an instance to a list.</summary>
    /// <param name="instance">A MIM instance or an ARM object.</param>
    /// <param name="localOnly">
    /// Leaves out what depends on who refers to it: inverses, and rules that look at users.
    /// </param>
    /// <param name="faults">The list.</param>
    public void Check(Instance instance, bool localOnly, List<Fault> faults)
    {
        (_instance, _localOnly, _faults) = (instance, localOnly, faults);
        var plan = CheckPlan.Of(instance.Makeup);
        foreach (var fault in plan.CombinationFaults)
        {
            if (fault.Rule != FaultNames.Abstract || instance is not ArmInstance { IsOpaque: true })
                faults.Add(fault);
        }

        var isReadObject = instance is ArmInstance { IsAsRead: true };
        foreach (var slot in isReadObject ? plan.SlotsOfReadObjects : instance.Makeup.ExplicitSlots)
        {
            if (SoundLists is null)
                CheckSlot(slot, plan.SlotTypes[slot.Index]);
            else
                CheckWhatIsNew(slot, plan.SlotTypes[slot.Index]);
        }

        foreach (var slot in localOnly ? [] : plan.Inverses)
            CheckInverse(slot);
        foreach (var (owner, rule) in plan.Rules)
        {
            if ((localOnly && rule.UsesPopulation) || Evaluate(owner, rule, Value.Of(instance)) is not { } fault)
                continue;
            if (isReadObject && DemandsWhatFilesMayOmit(owner, fault))
                tally.Change(RuleOutcome.Failed, RuleOutcome.Unknown);
            else
                faults.Add(fault);
        }
    }

    /// <summary>Checks one WHERE rule; null unless it fails or cannot be evaluated.</summary>
    public Fault? Evaluate(string owner, RuleDefinition rule, Value self)
    {
        if (Selection?.Match(owner, rule.Label) == false)
            return null;
        return tally.Add(evaluation.Check(rule, self)) switch
        {
            RuleOutcome.Failed => Failed(owner, rule, self),
            RuleOutcome.Unevaluated => Unevaluated(owner, rule.Label, evaluation.Failure!),
            _ => null,
        };
    }

    public static Fault Failed(string owner, string label, string message, Impact impact) =>
        new(FaultNames.Of(owner, label), message) { Outcome = RuleOutcome.Failed, Impact = impact };

    public static Fault Unevaluated(string owner, string label, string reason) =>
        new(FaultNames.Of(owner, label), $"could not be evaluated: {reason}", Severity.Warning)
        {
            Outcome = RuleOutcome.Unevaluated,
        };

    private Fault Failed(string owner, RuleDefinition rule, Value self)
    {
        var message = evaluation.Describe(rule.Message, self) ?? Wording.Broken(rule, self, evaluation);
        var subject = rule.Attributes is [var only] ? only : null;
        return Failed(owner, rule.Label, message, rule.Impact) with { Subject = subject };
    }

    // The instance has no error, so the MIM lets the value be left out, though a module's ARM asks for it.
    private bool DemandsWhatFilesMayOmit(string owner, Fault fault) =>
        fault.Subject is { Owner.Schema.IsBuiltIn: true } attribute && attribute.Owner.Name == owner
        && _instance.Makeup.SlotOf(attribute) is { IsExplicit: true } slot && !_instance.Stored(slot).Exists;

    // No ARM object is read from an instance whose supertypes are unknown, though it may be of any kind.
    private bool MayHaveUnreadUsers() => _instance is ArmInstance { Source: { } source }
        && source.ReferencedBy.Any(user => user.Makeup.HasUnknownPart);

    private void CheckInverse(AttributeSlot slot)
    {
        var (self, role) = (Value.Of(_instance), slot.Inverse!);
        var type = slot.Type as AggregateType;
        var (lower, upper) = type is null ? (1, 1) : BoundsOf(type);

        evaluation.IsUncertain = false;
        var users = type is null
            ? evaluation.UsedIn(self, role.Entity, role.Attribute)
            : evaluation.Get(self, slot.Attribute);
        var count = users.Aggregate!.Count;
        if (count > upper || (count < lower && !evaluation.IsUncertain && !MayHaveUnreadUsers()))
        {
            var message = $"it is the {role.Attribute.Name} of {Wording.Count(count, $"{role.Entity} instance")}, "
                + $"but must be that of {Wording.Range(lower, upper)}";
            _faults.Add(new(FaultNames.Inverse, message, Severity.Error, slot.Attribute));
        }
    }

    private (long? Lower, long? Upper) BoundsOf(AggregateType type) =>
        (Bound(type.ComputedLower, type.Lower), Bound(type.ComputedUpper, type.Upper));

    private long? Bound(Derivation? computed, int? constant)
    {
        if (computed is null)
            return constant;

        var bound = Op.Whole(evaluation.Attempt(computed, Value.Of(_instance)));
        if (evaluation.Failure is { } reason)
        {
            _faults.Add(new(FaultNames.Bounds, $"a bound could not be evaluated: {reason}", Severity.Warning)
            {
                Outcome = tally.Add(RuleOutcome.Unevaluated),
            });
        }

        return bound;
    }
}
