using StepModules.Documents;
using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>One thread's share of a validation: blocks of instances and their ARM objects, read in mirrors.</summary>
internal sealed class BlockChecker(
    StepDocument document, DocumentPlan plan, HashSet<int>? scope, Tally tally, CancellationToken cancellation)
{
    private const int MostObjectsPerRow = 2;

    private readonly Dictionary<object, int> _runaways = [];
    private readonly List<Fault> _faults = [];
    private StepDocument? _mirror;
    private PopulationChecker _instances = null!;
    private PopulationChecker _objects = null!;
    private long _rowsServed;

    public BlockResult Check(int firstRow, int endRow)
    {
        var mirror = _mirror ??= StartMirror();
        var result = new BlockResult();
        for (var row = firstRow; row < endRow; row++)
        {
            if (mirror.Store.LiveAt(row) is not { } instance)
                continue;
            if (scope?.Contains(row) == false)
                NoteKeys(instance, row, null, result);
            else if (CheckInstance(instance, result))
                CheckObjects(instance, mirror.Arm, result);
        }

        // A mirror whose rules have reached far is kept until it has served as many rows, so the whole stays linear.
        _rowsServed += endRow - firstRow;
        if (mirror.Store.ObjectCount <= MostObjectsPerRow * _rowsServed)
            _mirror = null;
        for (var row = firstRow; _mirror is not null && row < endRow; row++)
            mirror.Store.At(row).ForgetValues();
        return result;
    }

    private static void NoteKeys(Instance instance, int row, ArmFamily? family, BlockResult result)
    {
        if (CheckPlan.Of(instance.Makeup).UniqueRules.Length > 0)
            result.Keyed.Add(new(row, family));
    }

    private StepDocument StartMirror()
    {
        var mirror = document.Mirror();
        _instances = new(mirror.Store, plan.MimRules, tally, _runaways, cancellation);
        _objects = new(mirror.Arm, plan.ArmRules, tally, _runaways, cancellation);
        _rowsServed = 0;
        return mirror;
    }

    /// <summary>Returns whether it is free of errors.</summary>
    private bool CheckInstance(StepInstance instance, BlockResult result)
    {
        if (CheckRecord(instance))
            Check(instance, _instances, instance.Row, null, result);
        return !Take(instance.Row, null, result);
    }

    private void CheckObjects(StepInstance instance, ArmPopulation population, BlockResult result)
    {
        foreach (var family in plan.FamiliesToCheck(instance.Makeup))
        {
            if (population.Read(instance, family) is { } arm)
                Check(arm, _objects, instance.Row, family, result);
            Take(instance.Row, family, result);
        }
    }

    private void Check(Instance instance, PopulationChecker checker, int row, ArmFamily? family, BlockResult result)
    {
        checker.Check(instance, _faults);
        checker.CheckGlobalRules(instance, _faults);
        NoteKeys(instance, row, family, result);
    }

    /// <summary>Moves the faults to the result, and returns whether one is an error.</summary>
    private bool Take(int row, ArmFamily? family, BlockResult result)
    {
        if (_faults.Count == 0)
            return false;

        var hasError = _faults.Exists(fault => fault.Severity == Severity.Error);
        foreach (var fault in _faults)
            result.Faults.Add(new(row, family, fault));
        _faults.Clear();
        return hasError;
    }

    private bool CheckRecord(StepInstance instance)
    {
        if (instance.Layout is not { } layout)
            return true;

        // An edit patches the record of a foreign instance, and may have replaced any other.
        var store = instance.Owner!;
        if (instance.IsTouched)
            return !layout.Makeup.HasForeignPart || RecordChecker.Check(instance.BaseRecord, layout, store, _faults);

        if (!instance.HasValues && instance.TryDecodePlainly() is { } values)
            instance.Preload(values);
        if (instance.IsKnownFlawless)
            return true;

        var record = instance.BaseRecord;
        if (!RecordChecker.Check(record, layout, store, _faults))
            return false;
        if (!instance.HasValues)
            instance.Preload(ParameterDecoder.Decode(record, layout, store));
        return true;
    }
}
