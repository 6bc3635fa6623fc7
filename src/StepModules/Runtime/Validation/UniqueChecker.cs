using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Checks the UNIQUE rules of each instance against the instances that it was given before.</summary>
internal sealed class UniqueChecker(Evaluation evaluation, Tally tally)
{
    private readonly Dictionary<UniqueRule, Dictionary<Value, Instance>> _firstByKey = [];
    private readonly Dictionary<UniqueRule, Derivation> _keys = [];

    public void Check(Instance instance, List<Fault> faults)
    {
        foreach (var (owner, rule) in CheckPlan.Of(instance.Shape).UniqueRules)
        {
            var outcome = tally.Add(Check(instance, rule, out var earlier));
            if (outcome == Outcome.Failed)
                faults.Add(InstanceChecker.Failed(owner, rule.Label, Describe(rule, Value.Of(instance), earlier!)));
            else if (outcome == Outcome.Unevaluated)
                faults.Add(InstanceChecker.Unevaluated(owner, rule.Label, rule.Fault ?? evaluation.Failure!));
        }
    }

    private static Derivation KeyOf(UniqueRule rule) =>
        (e, self) => Op.Members([.. rule.Attributes.Select(attribute => e.Get(self, attribute))]);

    private Outcome Check(Instance instance, UniqueRule rule, out Instance? earlier)
    {
        earlier = null;
        if (rule.Fault is not null)
            return Outcome.Unevaluated;
        if (!_keys.TryGetValue(rule, out var keyOf))
            _keys[rule] = keyOf = KeyOf(rule);

        var key = evaluation.Attempt(keyOf, Value.Of(instance));
        if (key.Aggregate is not { } values)
            return Outcome.Unevaluated;
        if (values.HasGaps || evaluation.IsUncertain)
            return Outcome.Unknown;

        var firsts = _firstByKey.GetOrCreate(rule);
        if (firsts.TryGetValue(key, out earlier))
            return Outcome.Failed;
        firsts.Add(key, instance);
        return Outcome.Passed;
    }

    private string Describe(UniqueRule rule, Value self, Instance earlier)
    {
        if (evaluation.Describe(rule.Message, self) is { } message)
            return $"{message} (the other is {earlier})";
        var values = rule.Attributes.Select(attribute => Wording.Shown(attribute, self, evaluation));
        return $"{Wording.List(values, "and")}, as in {earlier}, but must be unique";
    }
}
