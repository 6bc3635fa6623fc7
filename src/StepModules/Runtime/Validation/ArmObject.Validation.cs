using StepModules.Documents;
using StepModules.Validation;

namespace StepModules;

public abstract partial class ArmObject
{
    /// <summary>
    /// Checks this object, and the new or changed ones that it reaches, against the ARM. It needs no document; for an
    /// object that is in none, what depends on who refers to it is left out.
    /// </summary>
    public ValidationReport Validate()
    {
        var reached = Graph.DependenciesFirst([Arm], arm => arm == Arm || !arm.IsAsRead, arm => arm.Targets());
        var owner = reached.Select(arm => arm.Owner).LastOrDefault(population => population is not null);
        var report = new ReportBuilder(owner?.Store);
        var checker = new PopulationChecker(owner, new(null, ModelLevel.Arm), report.Tally, [], CancellationToken.None);
        var faults = new List<Fault>();
        foreach (var arm in reached)
        {
            checker.Check(arm, faults);
            checker.CheckUniqueRules(arm, faults);
            report.Take(faults, arm);
        }

        return new(report.Finish(), report.Tally);
    }
}
