using StepModules.Express;
using StepModules.Validation;

namespace StepModules.Documents;

/// <summary>
/// Keeps an edit from writing faults: each instance that it touches must meet the rules that concern that instance
/// alone, except those that it broke already.
/// </summary>
internal sealed class EditGuard(InstanceStore store) : IEditListener
{
    private readonly Dictionary<StepInstance, (EntityShape? Shape, List<Fault>? Faults)> _before = [];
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
        {
            throw new StepEditException($"{instance.TypeName} cannot be written: {fault.Message} ({fault.Rule}).")
            {
                Entity = instance.View<MimEntity>(),
                Attribute = fault.Attribute?.Name,
                Rule = fault.Rule,
            };
        }
    });

    /// <summary>The errors that an instance has by itself.</summary>
    public static List<Fault> LocalFaults(Instance instance, Population population)
    {
        var faults = new List<Fault>();
        new InstanceChecker(population.Schemas, new(population), new()).Check(instance, localOnly: true, faults);
        faults.RemoveAll(fault => fault.Severity != Severity.Error);
        return faults;
    }

    public bool IsNewOrRetyped(StepInstance instance) => _before[instance].Shape != instance.Shape;

    public void Added(StepInstance instance)
    {
        if (_before.TryAdd(instance, default))
            _touched.Add(instance);
    }

    public void Changing(StepInstance instance)
    {
        if (_before.ContainsKey(instance))
            return;

        _touched.Add(instance);
        _before[instance] = (instance.Shape, LocalFaults(instance, store));
    }

    /// <summary>Checks the instances touched so far, and forgets them.</summary>
    public (StepInstance Instance, Fault Fault)? TakeFirstFault()
    {
        foreach (var instance in _touched.Where(instance => !instance.IsRemoved))
        {
            foreach (var fault in LocalFaults(instance, store))
            {
                var before = _before[instance].Faults;
                if (before?.Any(old => old.Rule == fault.Rule && old.Attribute == fault.Attribute) != true)
                    return (instance, fault);
            }
        }

        _touched.Clear();
        _before.Clear();
        return null;
    }
}
