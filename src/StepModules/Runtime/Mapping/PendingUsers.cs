using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// Finds the objects that may refer to an instance only by a change that has not been applied. Changes are just noted,
/// and looked at when somebody asks.
/// </summary>
internal sealed class PendingUsers
{
    private readonly Dictionary<Instance, HashSet<ArmInstance>> _byTarget = [];
    private readonly HashSet<ArmInstance> _withLongLists = [];
    private readonly List<ArmInstance> _noted;

    public PendingUsers(IEnumerable<ArmInstance> changed) => _noted = [.. changed];

    public void Note(ArmInstance changed)
    {
        if (_noted.Count == 0 || _noted[_noted.Count - 1] != changed)
            _noted.Add(changed);
    }

    /// <summary>They include some that do not refer to it, so the caller asks each.</summary>
    public List<ArmInstance> Of(IEnumerable<Instance> targets)
    {
        _noted.ForEach(File);
        _noted.Clear();
        return [.. targets.SelectMany(target => _byTarget.GetValueOrDefault(target) ?? []).Union(_withLongLists)];
    }

    private void File(ArmInstance user)
    {
        foreach (var slot in user.Makeup.ExplicitSlots.Where(slot => user.HasChanged(slot.Attribute)))
        {
            // A long list is quicker to ask than to file anew at each of its changes.
            if (user.Stored(slot).Aggregate is { IsLong: true })
            {
                _withLongLists.Add(user);
                continue;
            }

            foreach (var target in References.In(user.Stored(slot)))
                _byTarget.GetOrCreate(target).Add(user);
        }
    }
}
