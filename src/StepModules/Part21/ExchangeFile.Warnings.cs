namespace StepModules.Part21;

internal sealed partial class ExchangeFile
{
    // Also the lock for the two fields below.
    private readonly FaultLog _log;
    private System.Collections.BitArray? _warnedRows;
    private bool _isChecked;

    /// <summary>The warnings so far, one for each kind, in the file's order.</summary>
    public IReadOnlyList<StepWarning> Warnings
    {
        get
        {
            lock (_log)
                return _log.IsEmpty ? [] : [.. _log.Entries.OrderBy(entry => (ulong)entry.Offset).Select(ToWarning)];
        }
    }

    public static string DescribeBroken(long number, string fault) =>
        number < 0 ? $"the owner of a scope is broken: {fault}"
            : FormattableString.Invariant($"#{number} is broken: {fault}");

    /// <summary>Adds a warning about a row, or with -1 about none. Repeats of a code are counted.</summary>
    public void Warn(string code, string message, int row)
    {
        lock (_log)
            _log.Add(code, message, row < 0 ? FaultLog.Nowhere : RowAt(row).Offset);
    }

    /// <summary>Decodes every record, so that <see cref="Warnings"/> is complete.</summary>
    public void CheckAll(CancellationToken cancellation = default)
    {
        if (Volatile.Read(ref _isChecked))
            return;
        for (var row = 0; row < Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            Read(row);
        }

        Volatile.Write(ref _isChecked, true);
    }

    private StepWarning ToWarning(FaultLog.Entry entry)
    {
        var (line, column) = entry.Offset == FaultLog.Nowhere ? (0, 0) : _lines.PositionOf(entry.Offset);
        return new StepWarning(entry.Code, entry.Message, line, column, entry.Count);
    }

    private void WarnOnce(int row, Record record, RecordParser parser)
    {
        lock (_log)
        {
            _warnedRows ??= new System.Collections.BitArray(Count);
            if (_warnedRows[row])
                return;
            _warnedRows[row] = true;
            _log.Add(parser.Log);
            if (record.Fault is { } fault && !RowAt(row).Is(RowTraits.Broken))
                _log.Add(WarningCodes.BrokenRecord, DescribeBroken(NumberAt(row), fault), parser.FaultOffset);
        }
    }

    private void WarnOfDuplicates()
    {
        if (DuplicateRows.Count == 0)
            return;
        var first = RowAt(DuplicateRows[0]);
        var message = FormattableString.Invariant($"#{first.Number} is defined again; references mean the first");
        _log.Add(WarningCodes.DuplicateInstance, message, first.Offset, DuplicateRows.Count);
    }

    private void RefuseAnyFault(CancellationToken cancellation)
    {
        CheckAll(cancellation);
        if (Warnings is not [var first, ..])
            return;

        // What follows a message's semicolon is the recovery, which strict reading does not make.
        var recovery = first.Message.IndexOf("; ", StringComparison.Ordinal);
        var fault = recovery < 0 ? first.Message : first.Message.Substring(0, recovery);
        throw new StepFormatException(
            $"{fault} [{first.Code}], which strict reading refuses", FileName, first.Line, first.Column);
    }
}
