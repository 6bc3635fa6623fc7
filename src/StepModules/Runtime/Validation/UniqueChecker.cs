using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Checks the UNIQUE rules of each instance against the instances that it was given before.</summary>
internal sealed class UniqueChecker(Evaluation evaluation, Tally tally)
{
    private readonly Dictionary<UniqueRule, Dictionary<Value, Instance>> _firstByKey = [];
    private readonly Dictionary<UniqueRule, Derivation> _keys = [];

    /// <summary>The only rules to check; null for all.</summary>
    public NamePatterns? Selection { get; init; }

    public void Check(Instance instance, List<Fault> faults)
    {
        foreach (var (owner, rule) in CheckPlan.Of(instance.Makeup).UniqueRules)
        {
            if (Selection?.Match(owner, rule.Label) != false)
                Check(instance, owner, rule, faults);
        }
    }

    /// <summary>Checks one rule of an instance against all others of its document.</summary>
    public void CheckAmongAll(Instance instance, EntityDefinition owner, UniqueRule rule, List<Fault> faults)
    {
        foreach (var other in instance.Population!.Extent(owner).Where(other => other != instance))
            Check(other, rule, out _);
        Check(instance, owner.Name, rule, faults);
    }

    private static Derivation KeyOf(UniqueRule rule) =>
        (e, self) => Op.Members([.. rule.Attributes.Select(attribute => e.Get(self, attribute))]);

    private void Check(Instance instance, string owner, UniqueRule rule, List<Fault> faults)
    {
        var outcome = tally.Add(Check(instance, rule, out var earlier));
        if (outcome == RuleOutcome.Failed)
            faults.Add(Failed(instance, owner, rule, earlier!));
        else if (outcome == RuleOutcome.Unevaluated)
            faults.Add(InstanceChecker.Unevaluated(owner, rule.Label, rule.Fault ?? evaluation.Failure!));
    }

    private RuleOutcome Check(Instance instance, UniqueRule rule, out Instance? earlier)
    {
        earlier = null;
        if (rule.Fault is not null)
            return RuleOutcome.Unevaluated;
        if (!_keys.TryGetValue(rule, out var keyOf))
            _keys[rule] = keyOf = KeyOf(rule);

        var key = evaluation.Attempt(keyOf, Value.Of(instance));
        if (key.Aggregate is not { } values)
            return RuleOutcome.Unevaluated;
        if (values.HasGaps || evaluation.IsUncertain)
            return RuleOutcome.Unknown;

        var firsts = _firstByKey.GetOrCreate(rule);
        if (firsts.TryGetValue(key, out earlier))
            return RuleOutcome.Failed;
        firsts.Add(key, instance);
        return RuleOutcome.Passed;
    }

    private Fault Failed(Instance instance, string owner, UniqueRule rule, Instance earlier) =>
        InstanceChecker.Failed(owner, rule.Label, Describe(rule, Value.Of(instance), earlier), rule.Impact);

    private string Describe(UniqueRule rule, Value self, Instance earlier)
    {
        if (evaluation.Describe(rule.Message, self) is { } message)
            return $"{message} (the other is {earlier})";
        var values = rule.Attributes.Select(attribute => Wording.Shown(attribute, self, evaluation));
        return $"{Wording.List(values, "and")}, as in {earlier}, but must be unique";
    }
}
