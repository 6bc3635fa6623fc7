namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// How many edits <see cref="Undo"/> can take back. It is 0 unless set, so that nothing is kept for a program that
    /// never undoes. One edit is a call of <see cref="Edit"/>, any other call that changes the document, or the pending
    /// changes of ARM objects that are applied together.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is set inside an edit.</exception>
    public int UndoLimit
    {
        get => Store.Journal.History?.Limit ?? 0;
        set
        {
            if (value < 0)
                throw new ArgumentOutOfRangeException(nameof(value), value, "The limit cannot be negative.");

            RefuseInsideEdit(nameof(UndoLimit));
            Store.Journal.History = value == 0 ? null : Store.Journal.History ?? new();
            Store.Journal.History?.SetLimit(value);
        }
    }

    /// <summary>Whether <see cref="Undo"/> has something to take back.</summary>
    public bool CanUndo => Store.Journal is { IsRecording: false, History: { } history } &&
        (history.CanUndo || Arm.Pending.Count > 0);

    /// <summary>Whether an edit has been undone, and nothing changed since.</summary>
    public bool CanRedo => Store.Journal is { IsRecording: false, History.CanRedo: true } && Arm.Pending.Count == 0;

    /// <summary>
    /// Takes back the last edit. The objects that you hold follow, and one that the edit added leaves the document.
    /// Pending changes count as the last edit; if they are invalid, they are discarded and cannot be redone.
    /// </summary>
    /// <exception cref="InvalidOperationException"><see cref="CanUndo"/> is false.</exception>
    public void Undo()
    {
        RefuseUnless(CanUndo, nameof(Undo));
        try
        {
            ApplyChanges();
        }
        catch (StepEditException)
        {
            DiscardChanges();
            return;
        }

        Store.Journal.History!.Undo();
    }

    /// <summary>Makes the last edit that was undone again, with the same objects and instance numbers.</summary>
    /// <exception cref="InvalidOperationException"><see cref="CanRedo"/> is false.</exception>
    /// <exception cref="StepEditException">What it added is now in another document. Nothing was changed.</exception>
    public void Redo()
    {
        RefuseUnless(CanRedo, nameof(Redo));
        Store.Journal.History!.Redo();
    }

    private void RefuseInsideEdit(string member)
    {
        if (Store.Journal.IsRecording)
            throw new InvalidOperationException($"{member} cannot be used inside an edit.");
    }

    private void RefuseUnless(bool isPossible, string member)
    {
        RefuseInsideEdit(member);
        if (UndoLimit == 0)
            throw new InvalidOperationException($"{member} needs a history. Set {nameof(UndoLimit)} before editing.");
        if (!isPossible)
            throw new InvalidOperationException($"There is nothing to {member.ToLowerInvariant()}.");
    }
}
