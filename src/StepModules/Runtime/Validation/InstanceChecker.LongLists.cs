using StepModules.Express;

namespace StepModules.Validation;

// An edit checks what it touches, before and after. Of a long list that has passed, only the new members need that.
internal sealed partial class InstanceChecker
{
    /// <summary>The last version of each long list in which no fault was found; null to check all members.</summary>
    public Dictionary<(Instance, AttributeSlot), Aggregate>? SoundLists { get; init; }

    private void CheckWhatIsNew(AttributeSlot slot, ExpressType[] types)
    {
        var (members, count) = (_instance.Stored(slot).Aggregate, _faults.Count);
        if (members is not { IsLong: true } || !IsSoundAgain(slot, members, types))
        {
            _faults.RemoveRange(count, _faults.Count - count);
            CheckSlot(slot, types);
        }

        if (members is { IsLong: true } && _faults.Count == count)
            SoundLists![(_instance, slot)] = members;
    }

    private bool IsSoundAgain(AttributeSlot slot, Aggregate members, ExpressType[] types)
    {
        if (!SoundLists!.TryGetValue((_instance, slot), out var sound) || members.ChangeSince(sound) is not { } change)
            return false;

        var count = _faults.Count;
        _slot = slot;
        foreach (var type in types)
        {
            if (type is not AggregateType { Upper: null, IsUnique: false, HasComputedBounds: false } list
                || members.Count < list.Lower)
            {
                return false;
            }

            foreach (var member in change.Come)
                CheckValue(member, list.Member);
        }

        return _faults.Count == count;
    }
}
