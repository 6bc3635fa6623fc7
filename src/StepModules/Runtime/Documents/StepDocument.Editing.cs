using System.Runtime.CompilerServices;
using StepModules.Documents;

namespace StepModules;

public sealed partial class StepDocument
{
    private int _editDepth;

    /// <summary>
    /// Makes several changes as one: if <paramref name="edit"/> throws, or leaves a tracked object invalid, the
    /// instances, objects and header are as they were before. Edits may nest.
    /// </summary>
    /// <exception cref="StepEditException">A change was refused. Nothing was changed.</exception>
    /// <exception cref="ArgumentException">It is <c>async</c>, so it would go on after the edit has ended.</exception>
    public void Edit(Action edit)
    {
        _ = edit ?? throw new ArgumentNullException(nameof(edit));
        if (edit.Method.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false))
            throw new ArgumentException("An edit cannot be async. Await first, then edit.", nameof(edit));
        RunEdit(() => WatchingHeader(edit));
    }

    /// <summary>
    /// The same for the library's own edits, which are many, never async, and leave the header alone.
    /// </summary>
    internal void RunEdit(Action edit)
    {
        // What was changed before is a step of its own for Undo.
        if (Store.Journal is { IsRecording: false, History: not null })
            ApplyChanges();

        Store.Journal.Run(() =>
        {
            ApplyChanges();
            try
            {
                Store.Journal.Run(() =>
                {
                    edit();
                    ApplyChanges();
                });
            }
            catch
            {
                DiscardChanges();
                throw;
            }
        });
    }

    /// <summary>As <see cref="Edit"/>, for one that changes instances itself: their rules must allow it.</summary>
    internal void EditGuarded(Action edit) => RunEdit(() => EditGuard.Run(Store, _ => edit()));

    // The header is a plain object, which tells nobody of its changes. An outer edit sees those of an inner one too.
    private void WatchingHeader(Action edit)
    {
        var (before, isLeftToOuter) = (Header.Snapshot(), false);
        _editDepth++;
        try
        {
            edit();
            ApplyChanges();
            isLeftToOuter = _editDepth > 1;
        }
        finally
        {
            _editDepth--;
            if (!isLeftToOuter && Header.Snapshot() is var after &&
                before.Where((values, i) => !values.SequenceEqual(after[i])).Any())
            {
                Store.Journal.OnRollback(() => Header.Restore(after, before));
                Store.Journal.Step?.Note(() => Header.Restore(after, before), () => Header.Restore(before, after));
            }
        }
    }
}
