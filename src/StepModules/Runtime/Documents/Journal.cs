namespace StepModules.Documents;

/// <summary>Makes edits all-or-nothing: each step records how to undo itself.</summary>
internal sealed class Journal(Action starting, Action committed)
{
    private readonly List<Action> _undo = [];
    private int _depth;

    public bool IsRecording => _depth > 0;

    /// <summary>Null unless edits are kept for undo and redo.</summary>
    public EditHistory? History { get; set; }

    /// <summary>Where a change notes how to undo and redo it; null without a history, and outside an edit.</summary>
    public EditHistory? Step => IsRecording ? History : null;

    /// <summary>Runs an edit, and undoes it if it throws. Edits nest.</summary>
    public void Run(Action edit)
    {
        starting();
        var (mark, noted) = (_undo.Count, History?.Mark ?? 0);
        var succeeded = false;
        _depth++;
        try
        {
            edit();
            succeeded = true;
        }
        finally
        {
            _depth--;
            if (!succeeded)
            {
                RollBack(mark);
                History?.ForgetFrom(noted);
            }
        }

        if (_depth > 0)
            return;
        _undo.Clear();
        committed();
        History?.EndStep();
    }

    public void OnRollback(Action undo)
    {
        if (IsRecording)
            _undo.Add(undo);
    }

    private void RollBack(int mark)
    {
        var depth = _depth;
        _depth = 0;
        for (var i = _undo.Count - 1; i >= mark; i--)
            _undo[i]();
        _undo.RemoveRange(mark, _undo.Count - mark);
        _depth = depth;
    }
}
