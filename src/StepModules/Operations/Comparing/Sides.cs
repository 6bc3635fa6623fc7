using System.Globalization;
using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>Two documents, what has been paired between them, and the differences found so far.</summary>
internal sealed class Sides(Side old, Side now)
{
    public Side Old => old;

    public Side New => now;

    public List<Difference> Found { get; } = [];

    /// <summary>The new counterparts of old instances.</summary>
    public Dictionary<StepInstance, StepInstance> Twins { get; } = [];

    /// <summary>The pairs of faces, and of bodies and curves that have none, with the name of their part.</summary>
    public List<(string Part, RepresentationItem Old, RepresentationItem New)> Surfaces { get; } = [];

    /// <summary>
    /// The new names of what was renamed. Exporters repeat a name in many records, which is no further change.
    /// </summary>
    public Dictionary<string, string> Renamed { get; } = [];

    public static string Count(int count, string noun) =>
        $"{count.ToString(CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    public static string Quote(string? text) => $"'{text}'";

    public static string Format(double number) =>
        (Math.Round(number, 9) + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>Notes a difference, unless the values are equal.</summary>
    public void Note(DifferenceKind kind, string what, string? before, string? after, string? extent = null)
    {
        if (before != after)
            Found.Add(new(kind, what, before, after, extent));
    }

    public void NoteName(DifferenceKind kind, string what, string? before, string? after)
    {
        Note(kind, what, Quote(before), Quote(after));
        if (before != after && !string.IsNullOrWhiteSpace(before) && after is not null)
            Renamed.TryAdd(before!, after);
    }

    /// <summary>Makes two instances counterparts; false if one has a counterpart already.</summary>
    public bool Join(StepInstance before, StepInstance after)
    {
        if (old.Keys.ContainsKey(before) || now.Keys.ContainsKey(after))
            return false;
        old.Keys[before] = now.Keys[after] = Fingerprints.Mix(8, (ulong)Twins.Count);
        Twins[before] = after;
        return true;
    }

    /// <summary>
    /// Pairs those that agree in the first key, then those of the rest that agree in the next. A null key pairs
    /// nothing.
    /// </summary>
    public (List<(T Old, T New)> Pairs, List<T> Removed, List<T> Added) Match<T>(
        Func<Side, IEnumerable<T>> candidates, params Func<Side, T, object?>[] keys)
        where T : class
    {
        var (pairs, before, after) = (new List<(T Old, T New)>(), candidates(old).ToList(), candidates(now).ToList());
        foreach (var key in keys.TakeWhile(_ => before.Count > 0 && after.Count > 0))
        {
            var waiting = after.GroupBy(one => key(now, one)).Where(same => same.Key is not null)
                .ToDictionary(same => same.Key!, same => new Queue<T>(same));
            var start = pairs.Count;
            foreach (var one in before)
            {
                if (key(old, one) is { } wanted && waiting.GetValueOrDefault(wanted) is { Count: > 0 } queue)
                    pairs.Add((one, queue.Dequeue()));
            }

            before = [.. before.Except(pairs.Skip(start).Select(pair => pair.Old))];
            after = [.. after.Except(pairs.Skip(start).Select(pair => pair.New))];
        }

        return (pairs, before, after);
    }
}
