using StepModules.Express;
using StepModules.Validation;

namespace StepModules.Documents;

/// <summary>
/// Keeps an edit from writing faults: each instance that it touches must meet the rules that concern that instance
/// alone, except those that it, or the instance that it is a copy of, broke already.
/// </summary>
internal sealed class EditGuard(InstanceStore store) : IEditListener
{
    private static readonly Lazy<string[]> WrongRules = new(
        () => [.. FactTable.RowsOf("wrong-rules").Select(row => row[0])]);

    private readonly Dictionary<StepInstance, Before> _before = [];
    private readonly List<StepInstance> _touched = [];

    /// <summary>The instances touched since the last check, in order.</summary>
    public IReadOnlyList<StepInstance> Touched => _touched;

    /// <summary>Runs an edit, and refuses it as a whole if it leaves a new fault.</summary>
    public static void Run(InstanceStore store, Action<EditGuard> edit) => store.Journal.Run(() =>
    {
        var outer = store.Listener;
        var guard = new EditGuard(store);
        store.Listener = guard;
        try
        {
            edit(guard);
        }
        finally
        {
            store.Listener = outer;
        }

        if (guard.TakeFirstFault() is var (instance, fault))
            throw Refusal(instance, fault);
    });

    public static StepEditException Refusal(StepInstance instance, Fault fault) =>
        new($"{instance.TypeName} cannot be written: {fault.Message} ({fault.Rule}).")
        {
            Entity = instance.View<MimEntity>(),
            Attribute = (fault.Attribute ?? fault.Subject)?.Name,
            Rule = fault.Rule,
        };

    /// <summary>The errors that an instance has by itself.</summary>
    public static List<Fault> LocalFaults(Instance instance, Population population)
    {
        var faults = new List<Fault>();
        var store = population as InstanceStore ?? (population as Mapping.ArmPopulation)?.Store;
        new InstanceChecker(population.Schemas, new(population), new()) { SoundLists = store?.SoundLists }
            .Check(instance, localOnly: true, faults);
        foreach (var (owner, rule) in population.Schemas.RulesOnEdits.On(instance.Makeup))
        {
            // One that looks at other instances may be met by the next edit.
            var evaluation = new Evaluation(population);
            var fault = new InstanceChecker(population.Schemas, evaluation, new()).Evaluate(
                owner, rule, Value.Of(instance));
            if (fault is not null && !evaluation.HasAskedPopulation)
                faults.Add(fault);
        }

        faults.RemoveAll(fault => fault.Severity != Severity.Error);
        return faults;
    }

    public bool IsNewOrRetyped(StepInstance instance) => _before[instance].Makeup != instance.Makeup;

    public void Added(StepInstance instance)
    {
        if (_before.TryAdd(instance, Before.Absent))
            _touched.Add(instance);
    }

    public void Copied(StepInstance copy, StepInstance original) =>
        _before[copy] = _before.TryGetValue(original, out var known)
        ? known with { Makeup = null }
        : new(null, LocalFaults(original, store));

    public void Changing(StepInstance instance)
    {
        if (_before.ContainsKey(instance))
            return;

        _touched.Add(instance);
        _before[instance] = new(instance.Makeup, LocalFaults(instance, store));
    }

    /// <summary>Checks the instances touched so far, and forgets them.</summary>
    public (StepInstance Instance, Fault Fault)? TakeFirstFault()
    {
        foreach (var instance in _touched.Where(instance => !instance.IsRemoved))
        {
            foreach (var fault in LocalFaults(instance, store))
            {
                if (_before[instance].Faults?.Any(
                    old => old.Rule == fault.Rule && old.Attribute == fault.Attribute) != true &&
                    !IsOfWrongRule(instance, fault))
                {
                    return (instance, fault);
                }
            }
        }

        _touched.Clear();
        _before.Clear();
        return null;
    }

    /// <summary>Lets an instance have the faults that came to it with the members of another.</summary>
    public void Inherit(StepInstance heir, StepInstance source)
    {
        Changing(heir);
        _before[heir] = _before[heir] with { Faults = [.. _before[heir].Faults ?? [], .. LocalFaults(source, store)] };
    }

    // The built-in schemas have such a rule as it was meant.
    private static bool IsOfWrongRule(StepInstance instance, Fault fault) =>
        !instance.Makeup.Leaves[0].Schema.IsBuiltIn && WrongRules.Value.Contains(fault.Rule);

    private sealed record Before(Makeup? Makeup, List<Fault>? Faults)
    {
        public static Before Absent { get; } = new(null, null);
    }
}
