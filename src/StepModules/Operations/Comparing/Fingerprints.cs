using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>
/// Hashes of instances with all that they refer to, which depend on no instance number, spelling or order within a set.
/// </summary>
/// <param name="viewOf">What counts of an instance.</param>
internal sealed class Fingerprints(Func<StepInstance, Fingerprints.View> viewOf)
{
    private static readonly string[] ItemsWithSets =
        [.. FactTable.RowsOf("belonging").Where(row => row[0] == "Unordered").Select(row => row[1])];

    private readonly Dictionary<StepInstance, ulong> _known = [];
    private readonly Dictionary<StepInstance, View> _open = [];
    private readonly Dictionary<string, bool> _isOrdered = [];

    public static ulong Mix(ulong left, ulong right)
    {
        // The finaliser of SplitMix64.
        var bits = unchecked((left * 0x9E3779B97F4A7C15) + right + 1);
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return bits ^ (bits >> 31);
    }

    public static ulong Of(string? text) => (text ?? "").Aggregate(1UL, (hash, c) => Mix(hash, c));

    public static ulong OfSet(IEnumerable<ulong> members) =>
        members.Aggregate(2UL, (sum, one) => unchecked(sum + Mix(3, one)));

    public ulong Of(StepInstance instance)
    {
        if (_known.TryGetValue(instance, out var known))
            return known;

        foreach (var one in Graph.DependenciesFirst(
            [instance], one => !_known.ContainsKey(one), one => Targets(one, _open[one] = viewOf(one))))
        {
            var (view, isOrdered) = (_open[one], IsOrdered(one));
            _open.Remove(one);
            _known[one] = Mix(view.Tag, OfSet(
                view.Parts.Select(part => part.Parameters.Aggregate(4UL, (hash, value) => Mix(hash, Of(value))))));

            ulong Of(Parameter value) => value.Kind switch
            {
                ParameterKind.Integer or ParameterKind.Real =>
                    Mix(5, (ulong)BitConverter.DoubleToInt64Bits(value.Real == 0 ? 0 : value.Real)),
                ParameterKind.Reference =>
                    one.Document!.Resolve(value) is { } target ? _known.GetValueOrDefault(target) : 6,
                ParameterKind.List when !isOrdered && value.Items is [{ Kind: ParameterKind.Reference }, ..] =>
                    OfSet(value.Items.Select(Of)),
                ParameterKind.List => value.Items.Aggregate(7UL, (hash, item) => Mix(hash, Of(item))),
                ParameterKind.Typed => Mix(Fingerprints.Of(value.Text), Of(value.Inner)),
                ParameterKind.Missing or ParameterKind.Derived => (ulong)value.Kind,
                ParameterKind.String when view.IgnoresText => (ulong)ParameterKind.Missing,
                _ => Mix((ulong)value.Kind, Fingerprints.Of(value.Text)),
            };
        }

        return _known[instance];
    }

    /// <summary>The instances that an instance's hash depends on directly.</summary>
    public IEnumerable<StepInstance> Targets(StepInstance instance) => Targets(instance, viewOf(instance));

    private static IEnumerable<StepInstance> Targets(StepInstance instance, View view) => view.Parts
        .SelectMany(part => part.Parameters).SelectMany(Records.Leaves).Select(instance.Document!.Resolve)
        .OfType<StepInstance>();

    private bool IsOrdered(StepInstance instance) =>
        instance.TypeName is var type && _isOrdered.TryGetValue(type, out var known)
        ? known
        : _isOrdered[type] = instance.Is("representation_item") && !ItemsWithSets.Any(instance.Is);

    /// <summary>What counts of an instance: a tag, and a record of which the entity names do not.</summary>
    internal readonly record struct View(ulong Tag, IReadOnlyList<RecordPart> Parts, bool IgnoresText = false)
    {
        public static View Whole(StepInstance instance, bool ignoresText = false) =>
            new(Of(instance.TypeName), instance.Parts, ignoresText);
    }
}
