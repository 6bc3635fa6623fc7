using StepModules.Express;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>Gives faults their places, and gathers them into a report.</summary>
internal sealed class ReportBuilder(ExchangeFile? file)
{
    private readonly List<Finding> _findings = [];
    private readonly HashSet<Instance> _invalid = [];
    private readonly Dictionary<(string Rule, ModelLevel Model), Repeated> _unevaluated = [];

    public Tally Tally { get; } = new();

    public bool HasError(StepInstance instance) => _invalid.Contains(instance);

    /// <summary>Takes the faults of an instance or ARM object out of the list.</summary>
    public void Take(List<Fault> faults, Instance instance)
    {
        foreach (var fault in faults)
            Add(fault, instance, instance is ArmInstance ? ModelLevel.Arm : ModelLevel.Mim);
        faults.Clear();
    }

    /// <summary>Adds a fault of an instance or, with null, of the whole population.</summary>
    public void Add(Fault fault, Instance? instance, ModelLevel model)
    {
        if (fault.IsUnevaluated)
        {
            if (!_unevaluated.TryGetValue((fault.Rule, model), out var repeated))
                _unevaluated[(fault.Rule, model)] = repeated = new(fault, instance, model);
            repeated.Count++;
            return;
        }

        if (fault.Severity == Severity.Error && instance is not null)
            _invalid.Add(instance);
        Place(fault, instance, model);
    }

    /// <summary>Adds the fault of a row that is no instance.</summary>
    public void Add(Fault fault, int row) => Add(fault, ModelLevel.Mim, file!.NumberAt(row), file.PositionOf(row));

    public void Add(StepWarning warning)
    {
        // The reader warns of some of what validation has reported, one by one, as errors.
        if (_findings.Exists(finding => finding.Rule == warning.Code))
            return;
        var fault = new Fault(warning.Code, Counted(warning.Message, warning.Count), Severity.Warning);
        Add(fault, ModelLevel.Mim, null, warning.Line > 0 ? (warning.Line, warning.Column) : null);
    }

    public ValidationReport Build()
    {
        foreach (var rule in _unevaluated.Values)
            Place(rule.Fault with { Message = Counted(rule.Fault.Message, rule.Count) }, rule.Instance, rule.Model);
        return new([.. _findings.OrderBy(finding => (finding.Line ?? long.MaxValue, finding.Column))], Tally);
    }

    private static string Counted(string message, long count) =>
        count > 1 ? $"{message} ({Wording.Number(count)} times)" : message;

    private void Place(Fault fault, Instance? instance, ModelLevel model)
    {
        var source = (instance as ArmInstance)?.Source ?? instance as StepInstance;
        if (instance is ArmInstance { IsNew: true })
            fault = fault with { Message = $"{instance}: {fault.Message}" };
        (long, long)? position = source is { IsFromFile: true } ? source.Owner!.File.PositionOf(source.Row) : null;
        Add(fault, model, source?.Number, position);
    }

    private void Add(Fault fault, ModelLevel model, long? number, (long Line, long Column)? position)
    {
        _findings.Add(new(fault.Severity, fault.Rule, fault.Message)
        {
            Model = model,
            Instance = number,
            Line = position?.Line,
            Column = position?.Column,
            FileName = file?.FileName,
        });
    }

    private sealed record Repeated(Fault Fault, Instance? Instance, ModelLevel Model)
    {
        public long Count { get; set; }
    }
}
