using StepModules.Documents;
using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>
/// One validation of a document: each instance and its ARM objects, in blocks that threads share, and then the rules
/// that span them all.
/// </summary>
internal sealed class DocumentValidator(
    StepDocument document, ValidationOptions options, IProgress<StepProgress>? progress, CancellationToken cancellation)
{
    private const int RowsPerBlock = 2048;
    private const int BlocksPerThread = 2;

    // At worst, each thread comes to hold an object for every instance.
    private const int MostThreads = 4;

    private readonly InstanceStore _store = document.Store;
    private readonly DocumentPlan _plan = new(document.Schemas, SelectionOf(options));
    private readonly ReportBuilder _report = new(document.Store) { Selection = SelectionOf(options) };
    private readonly List<Fault> _faults = [];

    /// <summary>The rules that span the document are reckoned as a tenth more than the instances.</summary>
    private long TotalWork => _store.RowCount + (_store.RowCount / 10) + 1;

    public ValidationReport Validate()
    {
        cancellation.ThrowIfCancellationRequested();
        var refusal = TryApplyChanges();
        _report.Scope = options.Scope.Count > 0 ? RowsInScope(options) : null;
        new FileChecker(_store, _report).Check();
        var blocks = CheckBlocks();
        FinishInstances(blocks);
        FinishObjects(blocks, refusal);
        foreach (var warning in _store.File.Warnings)
            _report.Add(warning);
        progress?.Report(new(TotalWork, TotalWork));
        return Report(_report.Finish(), options);
    }

    private static NamePatterns? SelectionOf(ValidationOptions options) =>
        options.Rules.Count > 0 ? new([.. options.Rules]) : null;

    private HashSet<int> RowsInScope(ValidationOptions options) =>
    [
        .. options.Scope.Select(one => (one as ArmObject)?.Instance ?? (one as MimEntity)?.Instance)
            .Select(instance => instance?.Document == document
                ? instance
                : throw new ArgumentException("An object of the scope is not in this document.", nameof(options)))
            .SelectMany(StepDocument.NewPartFinder().ScopeOf, (_, instance) => instance.Row),
    ];

    private ValidationReport Report(List<Finding> findings, ValidationOptions options)
    {
        // An edit's warnings have codes that no list holds.
        var known = ValidationRule.AllIn(_store.Schemas);
        var names = _store.File.Warnings.Select(warning => warning.Code).Concat(known.Select(rule => rule.Name));
        if (new NamePatterns([.. options.Rules, .. options.Ignore]).FirstUnmatched(names) is { } unmatched)
            throw new ArgumentException(ValidationRule.NoSuchRule(unmatched, known), nameof(options));

        var ignored = new NamePatterns([.. options.Ignore]);
        var count = findings.RemoveAll(finding => ignored.Match(finding.Rule));
        return new(findings, _report.Tally, options.MaxFindings) { Ignored = count };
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

    private BlockResult[] CheckBlocks()
    {
        var blocks = new BlockResult[(_store.RowCount / RowsPerBlock) + 1];
        var allowed = Math.Min(Environment.ProcessorCount, document.MaxThreads);
        var threads = Math.Min(Math.Min(allowed, MostThreads), blocks.Length / BlocksPerThread);
        var taken = 0;
        progress?.Report(new(0, TotalWork));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var helpers = WorkerThreads.Start(threads - 1, () => Work(null, stop.Token));
        try
        {
            Work(progress, cancellation);
        }
        catch
        {
            stop.Cancel();
            helpers.Wait();
            throw;
        }

        // The other threads see the linked token, but a cancelled task must throw with the caller's.
        helpers.Wait();
        cancellation.ThrowIfCancellationRequested();
        helpers.Join();
        return blocks;

        void Work(IProgress<StepProgress>? listener, CancellationToken token)
        {
            var tally = new Tally();
            var checker = new BlockChecker(document, _plan, _report.Scope, tally, token);
            for (int block; (block = Interlocked.Increment(ref taken) - 1) < blocks.Length;)
            {
                var first = block * RowsPerBlock;
                if (first > 0)
                    listener?.Report(new(first, TotalWork));
                token.ThrowIfCancellationRequested();
                blocks[block] = checker.Check(first, Math.Min(first + RowsPerBlock, _store.RowCount));
            }

            lock (_report)
                _report.Tally.Add(tally);
        }
    }

    private void FinishInstances(BlockResult[] blocks)
    {
        var checker = new PopulationChecker(_store, _plan.MimRules, _report.Tally, [], cancellation);
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (row, _, fault) in block.Faults.Where(found => found.Family is null))
                _report.Add(fault, _store.At(row), ModelLevel.Mim);
            foreach (var (row, _) in block.Keyed.Where(keyed => keyed.Family is null))
            {
                checker.CheckUniqueRules(_store.At(row), _faults);
                _report.Take(_faults, _store.At(row));
            }
        }

        checker.CheckPopulation(_report);
    }

    private void FinishObjects(BlockResult[] blocks, string? refusal)
    {
        var checker = new PopulationChecker(document.Arm, _plan.ArmRules, _report.Tally, [], cancellation);
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (row, family, fault) in block.Faults.Where(found => found.Family is not null))
            {
                if (ObjectAsRead(row, family!) is { } arm)
                    _report.Add(fault, arm, ModelLevel.Arm);
                else
                    _report.Tally.Withdraw(fault.Outcome);
            }

            foreach (var (row, family) in block.Keyed.Where(keyed => keyed.Family is not null))
            {
                if (ObjectAsRead(row, family!) is not { } arm)
                    continue;
                checker.CheckUniqueRules(arm, _faults);
                _report.Take(_faults, arm);
            }
        }

        if (!CheckPendingChanges(checker) && refusal is not null)
            _report.Add(new(FaultNames.RefusedChange, refusal), null, ModelLevel.Arm);
        checker.CheckPopulation(_report);
    }

    /// <summary>Null where the instance has an error already, or a pending change speaks for the object.</summary>
    private ArmInstance? ObjectAsRead(int row, ArmFamily family) =>
        !_report.HasError(_store.At(row)) && document.Arm.Read(_store.At(row), family) is { IsAsRead: true } arm
            ? arm
            : null;

    /// <summary>Returns whether a changed object, or a new one that it reaches, has an error.</summary>
    private bool CheckPendingChanges(PopulationChecker checker)
    {
        var hasError = false;
        foreach (var arm in document.Arm.PendingAndNew())
        {
            checker.Check(arm, _faults);
            checker.CheckUniqueRules(arm, _faults);
            checker.CheckGlobalRules(arm, _faults);
            hasError |= _faults.Exists(fault => fault.Severity == Severity.Error);
            _report.Take(_faults, arm);
        }

        return hasError;
    }
}
