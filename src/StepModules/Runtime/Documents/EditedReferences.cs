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

    /// <summary>A multiset that needs no table for the usual single user.</summary>
    private sealed class Users
    {
        private StepInstance? _only;
        private Dictionary<StepInstance, int>? _counts;

        public IEnumerable<StepInstance> All => _counts is not null ? _counts.Keys : _only is null ? [] : [_only];

        public void Count(StepInstance user, int change)
        {
            if (_counts is null && (change < 0 || _only is null))
            {
                _only = change < 0 ? null : user;
                return;
            }

            _counts ??= new() { [_only!] = 1 };
            if ((_counts[user] = _counts.GetValueOrDefault(user) + change) == 0)
                _counts.Remove(user);
        }
    }
}
