using StepModules.Express;

namespace StepModules.Documents;

// An instance that is out of the document can be changed unseen, so it comes back with the values that it left with.
internal sealed partial class InstanceStore
{
    private void NoteAdded(EditHistory history, StepInstance instance)
    {
        var (number, state) = (instance.Number, instance.Snapshot());
        history.Note(() => Leave(instance), () =>
        {
            if (instance.Owner is not null)
                throw new StepEditException($"{instance.Label} belongs to another document.");
            instance.Restore((state.Makeup, [.. state.Values]));
            Enter(instance, number);
        });
    }

    private void NoteRemoved(EditHistory history, StepInstance instance, bool removed)
    {
        var state = instance.Snapshot();
        void TakeOut() => SetRemoved(instance, true);
        void BringBack()
        {
            instance.Restore((state.Makeup, [.. state.Values]));
            SetRemoved(instance, false);
        }

        history.Note(removed ? BringBack : TakeOut, removed ? TakeOut : BringBack);
    }

    private void NoteRetyped(EditHistory history, StepInstance instance, (Makeup Makeup, Value[] Values) before)
    {
        history.Note(Becoming(before), Becoming(instance.Snapshot()));

        Action Becoming((Makeup Makeup, Value[] Values) state) =>
            () => Rebuild(instance, () => instance.Restore((state.Makeup, [.. state.Values])));
    }
}
