namespace StepModules.Operations;

/// <summary>Finds the validation properties and shape aspects that a removal makes false.</summary>
internal static class StaleProperties
{
    private static readonly ILookup<string, string> Phrases = FactTable.RowsOf("property-phrases")
        .ToLookup(row => row[0], row => row[1]);

    /// <summary>Whether a property's name has a meaning of <c>schemas/tables/property-phrases.tsv</c>.</summary>
    public static bool Means(this StepInstance property, string meaning) =>
        Phrases[meaning].Contains(property.TextAt("name").Trim().Replace('_', ' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds them to the plan, and gives the properties.</summary>
    public static List<StepInstance> Bar(Anatomy anatomy, RemovalPlan plan)
    {
        var parents = new HashSet<StepInstance>(plan.LostLinks.Select(link => link.Parent).Where(plan.Parts.Contains));
        var changed = new HashSet<StepInstance>(
            Walk.From(parents.Concat(plan.Diminished),
                part => anatomy.LinksTo[part].Select(link => link.Parent).Where(plan.Parts.Contains)));
        changed.UnionWith([.. changed.SelectMany(part => anatomy.LinksTo[part]).Select(link => link.Instance)]);

        var probe = plan.Probe();
        var aspects = anatomy.Document.InstancesOf("shape_aspect").Where(one => IsIn(changed, one.At("of_shape")))
            .ToDictionary(one => one, ShapesOf);
        var emptied = new HashSet<StepInstance>(
            aspects.Keys.Where(one => aspects[one].Count > 0 && aspects[one].TrueForAll(IsEmptied)));
        var stale = anatomy.Document.InstancesOf("property_definition").Where(IsStale).ToList();
        plan.Bar(emptied.Concat(stale));
        return stale;

        bool IsStale(StepInstance property)
        {
            if (!property.Means("Validation") || property.Means("AttributeCounts") || probe.IsBarred(property))
                return false;

            // The number and the centroid of an assembly's children depend on nothing further down.
            var owner = property.At("definition");
            var aspect = owner?.Is("property_definition") == true ? owner.At("definition") : owner;
            return property.Means("ChildCounts") ? IsIn(parents, owner)
                : aspect is not null && aspects.TryGetValue(aspect, out var shapes) ? shapes.Count == 0
                    || shapes.Exists(IsHit)
                : IsIn(changed, owner);
        }

        bool IsHit(StepInstance shape) => probe.IsBarred(shape) || anatomy.TiesOf(shape).Contents.Any(probe.IsBarred);

        bool IsEmptied(StepInstance shape) =>
            IsHit(shape) && anatomy.TiesOf(shape).Contents.All(item => probe.IsBarred(item) || item.Is("placement"));
    }

    private static bool IsIn(HashSet<StepInstance> wholes, StepInstance? described) =>
        Anatomy.WholeOf(described) is { } whole && wholes.Contains(whole);

    /// <summary>The representations and usages that say which geometry an aspect is.</summary>
    private static List<StepInstance> ShapesOf(StepInstance aspect) =>
    [
        .. aspect.Users("geometric_item_specific_usage"),
        .. aspect.Users("property_definition").Where(property => !property.Means("Validation"))
            .SelectMany(property => property.Users("shape_definition_representation"))
            .Select(definition => definition.At("used_representation")).OfType<StepInstance>(),
    ];
}
