using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Checks the MIM instances of a document, or its ARM objects, with the rules that span several.</summary>
internal sealed class PopulationChecker
{
    private readonly Evaluation _evaluation;
    private readonly InstanceChecker _checker;
    private readonly UniqueChecker _unique;
    private readonly GlobalRules _globalRules;

    public PopulationChecker(
        Population? population, GlobalRules globalRules, Tally tally, Dictionary<object, int> runaways,
        CancellationToken cancellation)
    {
        _globalRules = globalRules;
        _evaluation = new(population, cancellation) { IsExhaustive = population is not null, Runaways = runaways };
        _checker = new(population?.Schemas, _evaluation, tally) { Selection = globalRules.Selection };
        _unique = new(_evaluation, tally) { Selection = globalRules.Selection };
    }

    /// <summary>
    /// What is wrong with an instance by its own entities. One that is in no document has no users yet.
    /// </summary>
    public void Check(Instance instance, List<Fault> faults) =>
        _checker.Check(instance, localOnly: instance.Population is null, faults);

    /// <summary>Checks an instance against those that this method was given before.</summary>
    public void CheckUniqueRules(Instance instance, List<Fault> faults) => _unique.Check(instance, faults);

    /// <summary>Checks the global rules that speak of each instance of an entity.</summary>
    public void CheckGlobalRules(Instance instance, List<Fault> faults)
    {
        foreach (var (owner, rule) in _globalRules.On(instance.Makeup))
        {
            if (_checker.Evaluate(owner, rule, Value.Of(instance)) is { } fault)
                faults.Add(fault);
        }
    }

    /// <summary>Checks the global rules that speak of the population as a whole.</summary>
    public void CheckPopulation(ReportBuilder report)
    {
        foreach (var (owner, rule) in _globalRules.OnPopulation)
        {
            _evaluation.Cancellation.ThrowIfCancellationRequested();
            if (_checker.Evaluate(owner, rule, default) is not { } fault)
                continue;

            foreach (var offender in (fault.IsUnevaluated ? [] : OffendersOf(rule)).DefaultIfEmpty())
                report.Add(fault, offender, _globalRules.Model);
        }
    }

    private IEnumerable<Instance> OffendersOf(RuleDefinition rule) =>
        rule.Offenders is { } query && _evaluation.Attempt(query, default).Aggregate is { } offenders
            ? offenders.Select(member => member.Instance!).Where(found => found?.Population is not null).Distinct()
            : [];
}
