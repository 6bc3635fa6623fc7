namespace StepModules.Documents;

internal sealed partial class InstanceStore
{
    private const int ReferrersShown = 3;

    /// <summary>Why an instance must stay although no other refers to it; null if it need not.</summary>
    public string? WhyPinned(StepInstance instance) =>
        !instance.IsFromFile ? null
        : File.IsAnchored(instance.Number) ? "an anchor offers it to other files"
        : File.OwnsScope(instance.Row) ? "it owns a &SCOPE"
        : _repeatedNumbers?.Contains(instance.Number) == true
            ? $"the file defines {instance} again, which would take its place"
        : null;

    /// <summary>Removes an instance, or refuses if something refers to it.</summary>
    public void RemoveUnused(StepInstance instance)
    {
        RefuseIfUsed(instance);
        Remove(instance);
    }

    /// <summary>Removes instances that may refer to each other, or refuses if another refers to one.</summary>
    public void RemoveTogether(List<StepInstance> instances)
    {
        // Decoded after its targets have gone, a record would lack them when the edit is undone.
        instances.ForEach(Touch);
        instances.ForEach(Remove);
        instances.ForEach(RefuseIfUsed);
    }

    public void RefuseIfUsed(StepInstance instance)
    {
        if (WhyPinned(instance) is { } reason)
            throw new StepEditException(
                $"{Document.FileName}({instance.Line}): {instance.Label} cannot be removed, as {reason}.");
        if (Index.IsReferenced(instance))
        {
            var users = Index.Referrers(instance).Where(user => user != instance).ToList();
            throw new StepEditException(
                $"{instance.Label} cannot be removed while it is used by " +
                string.Join(", ", users.Take(ReferrersShown).Select(user => user.Label)) +
                (users.Count > ReferrersShown ? " and others." : "."));
        }
    }

    /// <summary>Removes those candidates that are disposable and unused, then likewise what they referred to.</summary>
    public void RemoveOrphans(IEnumerable<StepInstance> candidates, Func<StepInstance, bool> isDisposable)
    {
        var pending = new Stack<StepInstance>(candidates);
        while (pending.Count > 0)
        {
            var instance = pending.Pop();
            if (instance.IsRemoved || !isDisposable(instance) || Index.IsReferenced(instance))
                continue;

            Remove(instance);
            foreach (var target in instance.Targets())
                pending.Push(target);
        }
    }
}
