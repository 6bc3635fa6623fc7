using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// The styled items of one item, which has one for each place of its part in some files. Each is filed under instances
/// of which a place must have one for it to hold there. Several threads may ask at once.
/// </summary>
internal sealed class StyleIndex(StepInstance[] styledItems)
{
    /// <summary>So few are quicker to try than to file.</summary>
    public const int Few = 8;

    private readonly HashSet<StepInstance> _all = [.. styledItems];
    private readonly List<StepInstance> _unfiled = [.. styledItems];
    private readonly HashSet<StepInstance> _general = [];
    private readonly Dictionary<StepInstance, HashSet<StepInstance>> _byKey = [];
    private StepInstance[]? _ordered = styledItems;

    /// <summary>In the order of the file.</summary>
    public StepInstance[] All => _ordered ??= [.. _all.OrderBy(styled => styled.Row)];

    /// <summary>Notes that a styled item has come, gone or changed.</summary>
    public void Refile(StepInstance styled, bool isIn)
    {
        if (isIn ? _all.Add(styled) : _all.Remove(styled))
            _ordered = null;
        if (isIn)
            _unfiled.Add(styled);
        else
            _general.Remove(styled);
    }

    /// <summary>
    /// At least those that hold where some instances are around the item or on its path, in any order.
    /// </summary>
    public StepInstance[] Candidates(Func<IEnumerable<StepInstance>> around)
    {
        if (_all.Count <= Few)
            return All;

        lock (_unfiled)
        {
            _unfiled.FindAll(_all.Contains).ForEach(File);
            _unfiled.Clear();
        }

        return [.. around().SelectMany(key => _byKey.GetValueOrDefault(key) ?? []).Where(_all.Contains)
            .Union(_general)];
    }

    // A representation may stand for a usage, and for one over several levels only where each of those is.
    private static IEnumerable<StepInstance> KeysOf(StepInstance context) => !context.Is(Kinds.Representation)
        ? [context]
        : ProductStructure.DescribedBy(context).SelectMany(ProductStructure.StepsOf).Prepend(context);

    private void File(StepInstance styled)
    {
        // All of a styled item's own contexts must hold, so the rarest will do. Of its assignments, any may.
        var (own, assignments) =
            (styled.Members(ContextDependentOverRidingStyledItem_StyleContext), Styles.AssignmentsOf(styled));
        var contexts = own.OrderBy(context => _byKey.GetValueOrDefault(context)?.Count ?? 0).Take(1).ToList();
        if (contexts.Count == 0 && assignments.All(one => one.Is(PresentationStyleByContext)))
            contexts.AddRange(assignments.Targets(PresentationStyleByContext_StyleContext));

        if (contexts.Count == 0)
            _general.Add(styled);
        else
            _general.Remove(styled);
        foreach (var key in contexts.SelectMany(KeysOf))
            _byKey.GetOrCreate(key).Add(styled);
    }
}
