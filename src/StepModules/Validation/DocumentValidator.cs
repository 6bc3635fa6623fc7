using StepModules.Documents;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>One validation of a document: its instances, and the ARM objects read from them.</summary>
internal sealed class DocumentValidator(
    StepDocument document, IProgress<StepProgress>? progress, CancellationToken cancellation)
{
    private const int InstancesBetweenReports = 4096;
    private const int FewestInstancesShared = 10_000;

    /// <summary>
    /// Rules mostly read instances that stand just before their own, so those keep their values a while.
    /// </summary>
    private const int InstancesKeptDecoded = 256;

    private readonly InstanceStore _store = document.Store;
    private readonly ReportBuilder _report = new(document.Store.File);
    private readonly List<Fault> _faults = [];

    /// <summary>The ARM objects and global rules are reckoned as a tenth more than the instances.</summary>
    private long TotalWork => _store.Count + (_store.Count / 10) + 1;

    public ValidationReport Validate()
    {
        cancellation.ThrowIfCancellationRequested();
        var refusal = TryApplyChanges();
        CheckRepeatedNumbers();
        var objects = CheckInstancesAndObjects();
        if (refusal is not null && !objects.HasInvalidChange)
            _report.Add(new(FaultNames.RefusedChange, refusal), null, ModelLevel.Arm);
        objects.ReportTo(_report);
        foreach (var warning in _store.File.Warnings)
            _report.Add(warning);
        progress?.Report(new(TotalWork, TotalWork));
        return _report.Build();
    }

    private string? TryApplyChanges()
    {
        try
        {
            document.ApplyChanges();
            return null;
        }
        catch (StepEditException refusal)
        {
            return refusal.Message;
        }
    }

    private void CheckRepeatedNumbers()
    {
        var file = _store.File;
        foreach (var row in file.DuplicateRows)
        {
            var number = file.NumberAt(row);
            var firstLine = Wording.Number(file.PositionOf(file.RowOf(number)).Line);
            var message = $"#{Wording.Number(number)} is defined again; references mean the one on line {firstLine}";
            _report.Add(new(FaultNames.DuplicateInstance, message), row);
        }
    }

    private ArmValidator CheckInstancesAndObjects()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var objects = new ArmValidator(document.Arm, stop.Token);
        var taken = 0;
        var isWorthSharing = _store.Count >= FewestInstancesShared && Environment.ProcessorCount > 1;
        var helper = Helpers.Start(isWorthSharing ? 1 : 0, CheckObjectsOnce);
        try
        {
            CheckInstances();
            CheckObjectsOnce();
        }
        catch
        {
            stop.Cancel();
            helper.Wait();
            throw;
        }

        helper.Join();
        return objects;

        void CheckObjectsOnce()
        {
            if (Interlocked.Exchange(ref taken, 1) == 0)
                objects.Check();
        }
    }

    private void CheckInstances()
    {
        var checker = new PopulationChecker(_store, ModelLevel.Mim, cancellation);

        // Made in one go, the instances lie together, and collecting the garbage of the checks does not move them.
        var instances = new List<StepInstance>(_store.Count);
        instances.AddRange(_store.All);
        for (var done = 0; done < instances.Count; done++)
        {
            var instance = instances[done];
            if (done % InstancesBetweenReports == 0)
            {
                progress?.Report(new(done, TotalWork));
                cancellation.ThrowIfCancellationRequested();
            }

            if (CheckRecord(instance))
            {
                checker.Check(instance, _faults);
                checker.CheckGlobalRules(instance, _faults);
            }

            _report.Take(_faults, instance);
            if (done >= InstancesKeptDecoded)
                instances[done - InstancesKeptDecoded].ForgetValues();
        }

        checker.Finish(_report);
    }

    private bool CheckRecord(StepInstance instance)
    {
        if (instance.Layout is not { } layout)
            return true;

        // An edit patches the record of a foreign instance, and may have replaced any other.
        if (instance.IsTouched)
            return !layout.Shape.HasForeignPart
                || RecordChecker.Check(instance.OriginalRecord, layout, _store, _faults);

        var record = instance.OriginalRecord;
        if (!RecordChecker.Check(record, layout, _store, _faults))
            return false;
        if (!instance.HasValues)
            instance.Preload(ParameterDecoder.Decode(record, layout, _store));
        return true;
    }
}
