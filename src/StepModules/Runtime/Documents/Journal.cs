namespace StepModules.Documents;

/// <summary>Makes edits all-or-nothing: each step records how to undo itself.</summary>
internal sealed class Journal(Action starting, Action committed)
{
    private readonly List<Action> _undo = [];
    private int _depth;

    public bool IsRecording => _depth > 0;

    /// <summary>Runs an edit, and undoes it if it throws. Edits nest.</summary>
    public void Run(Action edit)
    {
        starting();
        var mark = _undo.Count;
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
                RollBack(mark);
        }

        if (_depth > 0)
            return;
        _undo.Clear();
        committed();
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
