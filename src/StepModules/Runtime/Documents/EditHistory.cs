namespace StepModules.Documents;

/// <summary>
/// The edits that can be undone and redone. Unlike a rollback, which also brings back the pending changes that an edit
/// began with, a step leads from one settled state of the document to another.
/// </summary>
internal sealed class EditHistory
{
    private readonly LinkedList<Change[]> _done = [];
    private readonly Stack<Change[]> _undone = [];
    private readonly List<Change> _open = [];

    public int Limit { get; private set; }

    public bool CanUndo => _done.Count > 0;

    public bool CanRedo => _undone.Count > 0;

    /// <summary>How many changes the running edit has made.</summary>
    public int Mark => _open.Count;

    public void SetLimit(int limit)
    {
        Limit = limit;
        while (_done.Count > limit)
            _done.RemoveFirst();
    }

    /// <summary>Notes a change of the running edit. Only <paramref name="redo"/> may throw.</summary>
    public void Note(Action? undo, Action? redo) => _open.Add(new(undo, redo));

    public void ForgetFrom(int mark) => _open.RemoveRange(mark, _open.Count - mark);

    public void EndStep()
    {
        if (_open.Count == 0)
            return;

        _undone.Clear();
        Keep([.. _open]);
        _open.Clear();
    }

    public void Undo()
    {
        var step = _done.Last!.Value;
        Revert(step, step.Length);
        _done.RemoveLast();
        _undone.Push(step);
    }

    public void Redo()
    {
        var (step, made) = (_undone.Peek(), 0);
        try
        {
            for (; made < step.Length; made++)
                step[made].Redo?.Invoke();
        }
        catch (StepEditException)
        {
            Revert(step, made);
            throw;
        }

        Keep(_undone.Pop());
    }

    private static void Revert(Change[] step, int count)
    {
        for (var i = count - 1; i >= 0; i--)
            step[i].Undo?.Invoke();
    }

    private void Keep(Change[] step)
    {
        _done.AddLast(step);
        SetLimit(Limit);
    }

    private readonly record struct Change(Action? Undo, Action? Redo);
}
