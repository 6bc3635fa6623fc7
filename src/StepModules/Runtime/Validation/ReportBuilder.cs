using StepModules.Documents;
using StepModules.Express;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>Gives faults their places, parts and impacts, and gathers them into a report.</summary>
internal sealed class ReportBuilder(InstanceStore? store)
{
    private const int MostPartsNamed = 2;

    private readonly List<Finding> _findings = [];
    private readonly HashSet<Instance> _invalid = [];
    private readonly Dictionary<(string Rule, string Topic, ModelLevel Model), Repeated> _repeated = [];
    private IPartFinder? _parts;
    private HashSet<string>? _damageInModules;

    public Tally Tally { get; } = new();

    /// <summary>The only rules to report; null for all.</summary>
    public NamePatterns? Selection { get; init; }

    /// <summary>The only rows to report on; null for all, and for the file as a whole too.</summary>
    public HashSet<int>? Scope { get; set; }

    public bool HasError(StepInstance instance) => _invalid.Contains(instance);

    /// <summary>Takes the faults of an instance or ARM object out of the list.</summary>
    public void Take(List<Fault> faults, Instance instance)
    {
        foreach (var fault in faults)
            Add(fault, instance, instance is ArmInstance ? ModelLevel.Arm : ModelLevel.Mim);
        faults.Clear();
    }

    /// <summary>Adds a fault of an instance or, with null, of the whole population.</summary>
    public void Add(Fault fault, Instance? instance, ModelLevel model, long count = 1)
    {
        if (!Wants(fault, SourceOf(instance)?.Row))
            return;
        if (fault.Severity == Severity.Error && instance is not null)
            _invalid.Add(instance);
        if ((fault.IsUnevaluated ? "" : fault.Topic) is not { } topic)
        {
            Place(fault, instance, model);
            return;
        }

        if (!_repeated.TryGetValue((fault.Rule, topic, model), out var repeated))
            _repeated[(fault.Rule, topic, model)] = repeated = new(fault with { Topic = topic }, instance, model);
        repeated.Count += count;
    }

    /// <summary>Adds the fault of a row that is no instance, since an earlier one has its number.</summary>
    public void Add(Fault fault, int row)
    {
        var file = store!.File;
        if (Wants(fault, file.RowOf(file.NumberAt(row))))
            Add(fault, ModelLevel.Mim, store.At(row), file.PositionOf(row));
    }

    /// <summary>Adds a fault of the file outside its instances.</summary>
    public void AddAt(Fault fault, (long Line, long Column)? position)
    {
        if (Wants(fault, null))
            Add(fault, ModelLevel.Mim, null, position);
    }

    public void Add(StepWarning warning)
    {
        // The reader warns of some of what validation has reported, one by one, as errors.
        if (_findings.Exists(finding => finding.Rule == warning.Code))
            return;

        // So a broken record that is left is of the header, which holds no product data.
        var fault = new Fault(warning.Code, Counted(warning.Message, warning.Count), Severity.Warning)
        {
            Impact = warning.Code == WarningCodes.BrokenRecord ? Impact.Conformance : null,
        };
        AddAt(fault, warning.Line > 0 ? (warning.Line, warning.Column) : null);
    }

    /// <summary>The findings in the order of the file.</summary>
    public List<Finding> Finish()
    {
        foreach (var one in _repeated.Values)
            Place(one.Fault with { Message = Counted(one.Fault.Message, one.Count) }, one.Instance, one.Model);
        return [.. _findings.OrderBy(finding => finding, Comparer<Finding>.Create(ComparePlaces))];
    }

    private static int ComparePlaces(Finding one, Finding other) => one.Line == other.Line
        ? (one.Column ?? -1).CompareTo(other.Column ?? -1)
        : (one.Line ?? long.MaxValue).CompareTo(other.Line ?? long.MaxValue);

    private static string Counted(string message, long count) =>
        count > 1 ? $"{message} ({Wording.Number(count)} times)" : message;

    private static StepInstance? SourceOf(Instance? instance) =>
        (instance as ArmInstance)?.Source ?? instance as StepInstance;

    private static string Naming(IReadOnlyList<string> parts)
    {
        var names = parts.Take(MostPartsNamed).Select(name => $"'{name}'").ToList();
        if (parts.Count > MostPartsNamed)
            names.Add("others");
        return parts.Count == 0 ? "" : $" (in {(parts.Count == 1 ? "part" : "parts")} {Wording.List(names, "and")})";
    }

    private bool Wants(Fault fault, int? row) =>
        Selection?.Match(fault.Rule) != false && (Scope is null || (row is { } known && Scope.Contains(known)));

    private void Place(Fault fault, Instance? instance, ModelLevel model)
    {
        var source = SourceOf(instance);
        if (instance is ArmInstance { IsNew: true })
            fault = fault with { Message = $"{instance}: {fault.Message}" };
        Add(fault, model, source, source is { IsFromFile: true } ? source.Owner!.File.PositionOf(source.Row) : null);
    }

    private void Add(Fault fault, ModelLevel model, StepInstance? source, (long Line, long Column)? position)
    {
        // A fault with a topic stands for those of other instances too.
        var subject = fault.Topic is null && source is { Document: not null } ? source : null;
        var parts = subject is null ? [] : (_parts ??= StepDocument.NewPartFinder()).NamesFor(subject);
        var naming = Naming(parts);
        _findings.Add(new(fault.Severity, fault.Rule, fault.Message + naming)
        {
            Impact = ImpactOf(fault),
            Model = model,
            Instance = source?.Number,
            Line = position?.Line,
            Column = position?.Column,
            FileName = store?.File.FileName,
            Part = parts is [var only] ? only : null,
            Identity = subject is null
                ? fault.Topic ?? ""
                : $"{string.Join("\n", parts)}\n{fault.Attribute?.Name}\n{Fingerprints.ContentOf(subject)}",
        });
    }

    private Impact ImpactOf(Fault fault)
    {
        if (fault.Outcome != RuleOutcome.Failed || store?.Schemas is not { IsProtocol: true, Basis: { } modules })
            return fault.Impact ?? Checks.ImpactOf(fault.Rule);

        // A published protocol states no impacts, so its rules have those of their namesakes in the modules.
        _damageInModules ??=
            [.. ValidationRule.AllIn(modules).Where(rule => rule.Impact == Impact.Damage).Select(rule => rule.Name)];
        return fault.Impact == Impact.Damage || _damageInModules.Contains(fault.Rule)
            ? Impact.Damage
            : Impact.Conformance;
    }

    private sealed record Repeated(Fault Fault, Instance? Instance, ModelLevel Model)
    {
        public long Count { get; set; }
    }
}
