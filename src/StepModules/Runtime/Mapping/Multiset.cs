using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>Values that can each be taken as often as they were given.</summary>
internal sealed class Multiset
{
    private readonly Dictionary<Value, int> _counts = [];

    public Multiset(IEnumerable<Value> values)
    {
        foreach (var value in values)
            _counts[value] = _counts.GetValueOrDefault(value) + 1;
    }

    /// <summary>Takes a value once; false if none of it is left.</summary>
    public bool Take(Value value)
    {
        if (!_counts.TryGetValue(value, out var count) || count == 0)
            return false;

        _counts[value] = count - 1;
        return true;
    }
}
