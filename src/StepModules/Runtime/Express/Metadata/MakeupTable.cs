using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>
/// Works something out once for each makeup. It is asked for every instance of a file, so a small array answers before
/// the dictionary does. Several threads may use it at once.
/// </summary>
internal sealed class MakeupTable<T>(Func<Makeup, T> create)
{
    private const int RecentKept = 256;

    private readonly Entry?[] _recent = new Entry?[RecentKept];
    private readonly ConcurrentDictionary<Makeup, Entry> _all = new();

    public T this[Makeup makeup]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_recent[makeup.Hash & (RecentKept - 1)] is { } recent && recent.Makeup == makeup
            ? recent
            : Find(makeup)).Value;
    }

    private Entry Find(Makeup makeup) => _recent[makeup.Hash & (RecentKept - 1)] =
        _all.TryGetValue(makeup, out var known) ? known : _all.GetOrAdd(makeup, new Entry(makeup, create(makeup)));

    private sealed record Entry(Makeup Makeup, T Value);
}
