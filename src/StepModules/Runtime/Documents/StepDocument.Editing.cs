using System.Runtime.CompilerServices;
using StepModules.Documents;

namespace StepModules;

public sealed partial class StepDocument
{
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

        Store.Journal.Run(() =>
        {
            ApplyChanges();
            try
            {
                Store.Journal.Run(() =>
                {
                    WatchingHeader(edit);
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
    internal void EditGuarded(Action edit) => Edit(() => EditGuard.Run(Store, _ => edit()));

    // The header is a plain object, which tells nobody of its changes.
    private void WatchingHeader(Action edit)
    {
        var before = Header.Snapshot();
        try
        {
            edit();
        }
        finally
        {
            var after = Header.Snapshot();
            if (!before.Zip(after, Enumerable.SequenceEqual).All(same => same))
                Store.Journal.OnRollback(() => Header.Restore(after, before));
        }
    }
}
