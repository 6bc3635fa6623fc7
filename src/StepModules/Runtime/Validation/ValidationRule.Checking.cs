using StepModules.Express;
using StepModules.Validation;

namespace StepModules;

public sealed partial class ValidationRule
{
    private static readonly RuleOutcome[] WorstFirst =
        [RuleOutcome.Failed, RuleOutcome.Unevaluated, RuleOutcome.Unknown, RuleOutcome.Passed];

    /// <summary>
    /// Runs the rule on one ARM object or MIM instance, which need not be in a document. A type's rule is run on each
    /// of its attributes' values of that type.
    /// </summary>
    /// <exception cref="ArgumentException">The rule does not apply to it.</exception>
    public RuleResult Check(StepEntity subject) =>
        Check((subject ?? throw new ArgumentNullException(nameof(subject))).State, nameof(subject));

    /// <summary>Runs the rule on one instance, foreign or not.</summary>
    /// <exception cref="ArgumentException">The rule does not apply to it.</exception>
    public RuleResult Check(StepInstance instance) =>
        Check(instance ?? throw new ArgumentNullException(nameof(instance)), nameof(instance));

    /// <summary>Runs the rule on all of a document, and gives the worst outcome with its first message.</summary>
    /// <exception cref="ArgumentException">The document's schemas do not have the rule.</exception>
    public RuleResult Check(StepDocument document)
    {
        var report = (document ?? throw new ArgumentNullException(nameof(document)))
            .Validate(new ValidationOptions { Rules = { Name } });
        var outcome = report.Findings.Count > report.Unevaluated || report.Failed > 0 ? RuleOutcome.Failed
            : report.Unevaluated > 0 ? RuleOutcome.Unevaluated
            : report.Unknown > 0 ? RuleOutcome.Unknown
            : RuleOutcome.Passed;
        return new(outcome, report.Findings.OrderByDescending(finding => finding.Severity).FirstOrDefault()?.Message);
    }

    private RuleResult Check(Instance instance, string parameter)
    {
        if (_owner is null)
            throw new ArgumentException($"{Name} is no rule of one instance; check the document.", parameter);
        if (_owner is EntityDefinition entity && !instance.Makeup.Is(entity))
        {
            var model = entity.Schema.IsArm ? "ARM" : "MIM";
            throw new ArgumentException(
                $"{Name} is a rule of the {model} entity {entity}, which {instance} is not.", parameter);
        }

        var population = instance.Population;
        if (population is null && _where is not { UsesPopulation: false })
            return new(RuleOutcome.Unevaluated, "the rule looks at other instances, and this one is in no document");

        var (tally, faults) = (new Tally(), new List<Fault>());
        Run(instance, new(population), tally, faults);
        foreach (var outcome in WorstFirst)
        {
            if (tally[outcome] > 0)
                return new(outcome, faults.Find(fault => fault.Outcome == outcome)?.Message);
        }

        throw new ArgumentException(
            $"{Name} is a rule of the type {_owner}, of which {instance} has no value.", parameter);
    }

    private void Run(Instance instance, Evaluation evaluation, Tally tally, List<Fault> faults)
    {
        var checker = new InstanceChecker(instance.Population?.Schemas, evaluation, tally)
        {
            Selection = _owner is DefinedType ? new([Name]) : null,
        };
        if (_unique is not null)
            new UniqueChecker(evaluation, tally).CheckAmongAll(instance, (EntityDefinition)_owner!, _unique, faults);
        else if (_owner is DefinedType)
            checker.Check(instance, localOnly: instance.Population is null, faults);
        else if (checker.Evaluate(Name.Split('.')[0], _where!, Value.Of(instance)) is { } fault)
            faults.Add(fault);
    }
}
