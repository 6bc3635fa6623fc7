using StepModules.Express;

namespace StepModules.Documents;

/// <summary>The references that new and edited instances hold, which the file's own indexes know nothing of.</summary>
internal sealed class EditedReferences
{
    // Stands for the parameters of foreign entities, which belong to no attribute that we know.
    private static readonly AttributeDefinition ForeignRole = new(new("?", null, null), "?");

    private readonly Dictionary<AttributeDefinition, Dictionary<Instance, Users>> _byRole = new(Twins.Comparer);

    public IEnumerable<StepInstance> UsersOf(StepInstance target, AttributeDefinition attribute) =>
        _byRole.GetValueOrDefault(attribute)?.GetValueOrDefault(target)?.All ?? [];

    /// <summary>All users, lazily; one that refers by several attributes comes once for each.</summary>
    public IEnumerable<StepInstance> UsersOf(StepInstance target) =>
        _byRole.Values.SelectMany(targets => targets.GetValueOrDefault(target)?.All ?? []);

    /// <summary>Likewise, but for those that refer to it only by some attributes.</summary>
    public IEnumerable<StepInstance> UsersBesides(StepInstance target, AttributeDefinition[] attributes) => _byRole
        .Where(role => !attributes.Contains(role.Key, Twins.Comparer))
        .SelectMany(role => role.Value.GetValueOrDefault(target)?.All ?? []);

    /// <summary>The length of <see cref="UsersOf(StepInstance)"/>.</summary>
    public int UserCount(StepInstance target)
    {
        var count = 0;
        foreach (var targets in _byRole.Values)
            count += targets.GetValueOrDefault(target)?.Length ?? 0;
        return count;
    }

    /// <summary>Counts all references of an instance in (+1) or out (-1).</summary>
    public void Count(StepInstance user, int change)
    {
        foreach (var slot in user.Makeup.ExplicitSlots)
            Count(user, slot.Attribute, References.In(user.Stored(slot)), change);
        Count(user, ForeignRole, user.ForeignTargets(), change);
    }

    public void Replace(StepInstance user, AttributeDefinition attribute, Value before, Value after)
    {
        var (gone, come) = References.Difference(before, after);
        Count(user, attribute, References.In(gone), -1);
        Count(user, attribute, References.In(come), +1);
    }

    private void Count(StepInstance user, AttributeDefinition attribute, IEnumerable<Instance> targets, int change)
    {
        foreach (var target in targets)
            _byRole.GetOrCreate(attribute).GetOrCreate(target).Count(user, change);
    }

    /// <summary>
    /// A multiset that needs no table for the usual single user. Its members are kept in a list without gaps, since a
    /// table that has been emptied is as slow to walk as it was when full.
    /// </summary>
    private sealed class Users
    {
        private StepInstance? _only;
        private List<StepInstance>? _all;
        private Dictionary<StepInstance, (int Count, int Position)>? _entries;

        public IEnumerable<StepInstance> All => _all ?? (_only is null ? [] : (IEnumerable<StepInstance>)[_only]);

        public int Length => _all?.Count ?? (_only is null ? 0 : 1);

        public void Count(StepInstance user, int change)
        {
            if (_all is null && (change < 0 || _only is null))
            {
                _only = change < 0 ? null : user;
                return;
            }

            _all ??= [_only!];
            _entries ??= new() { [_only!] = (1, 0) };
            if (!_entries.TryGetValue(user, out var entry))
            {
                entry.Position = _all.Count;
                _all.Add(user);
            }

            _entries[user] = entry with { Count = entry.Count + change };
            if (entry.Count + change != 0)
                return;

            var last = _all[entry.Position] = _all[_all.Count - 1];
            _entries[last] = _entries[last] with { Position = entry.Position };
            _all.RemoveAt(_all.Count - 1);
            _entries.Remove(user);
        }
    }
}
