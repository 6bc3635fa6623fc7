using System.Collections.Concurrent;

namespace StepModules.Express;

/// <summary>
/// Works something out once for each shape. It is asked for every instance of a file, so a small array answers before
/// the dictionary does. Several threads may use it at once.
/// </summary>
internal sealed class ShapeTable<T>(Func<EntityShape, T> create)
{
    private const int RecentKept = 256;

    private readonly Entry?[] _recent = new Entry?[RecentKept];
    private readonly ConcurrentDictionary<EntityShape, Entry> _all = new();

    public T this[EntityShape shape] =>
        (_recent[shape.Hash & (RecentKept - 1)] is { } recent && recent.Shape == shape ? recent : Find(shape)).Value;

    private Entry Find(EntityShape shape) => _recent[shape.Hash & (RecentKept - 1)] =
        _all.TryGetValue(shape, out var known) ? known : _all.GetOrAdd(shape, new Entry(shape, create(shape)));

    private sealed record Entry(EntityShape Shape, T Value);
}
