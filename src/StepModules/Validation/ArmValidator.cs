using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>
/// Checks a document's ARM objects. It holds their faults back until those of the instances are known, so that it can
/// run beside their checks.
/// </summary>
internal sealed class ArmValidator(ArmPopulation population, CancellationToken cancellation)
{
    private readonly PopulationChecker _checker = new(population, ModelLevel.Arm, cancellation);
    private readonly List<(ArmInstance Arm, List<Fault> Faults)> _faulty = [];
    private List<Fault> _faults = [];

    /// <summary>Whether a new or changed object has an error.</summary>
    public bool HasInvalidChange => _faulty.Exists(
        found => !found.Arm.IsAsRead && found.Faults.Exists(fault => fault.Severity == Severity.Error));

    public void Check()
    {
        foreach (var arm in population.ToValidate())
        {
            _checker.Check(arm, _faults);
            Keep(arm);
        }

        foreach (var arm in _checker.SubjectsOfGlobalRules().Cast<ArmInstance>())
        {
            _checker.CheckGlobalRules(arm, _faults);
            Keep(arm);
        }
    }

    /// <summary>Reports the faults, but not those of objects whose instances have errors already.</summary>
    public void ReportTo(ReportBuilder report)
    {
        foreach (var (arm, faults) in _faulty)
        {
            if (arm.IsAsRead && report.HasError(arm.Source!))
                faults.ForEach(fault => _checker.Tally.Withdraw(fault.Outcome));
            else
                report.Take(faults, arm);
        }

        _checker.Finish(report);
    }

    private void Keep(ArmInstance arm)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_faults.Count == 0)
            return;
        _faulty.Add((arm, _faults));
        _faults = [];
    }
}
