using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>
/// Takes parts, occurrences and bodies out of a document, with all that served them alone. Validation properties that
/// this makes false go too, with a warning. Each call reads the whole document, so give it all at once.
/// </summary>
public static class Removal
{
    /// <summary>Removes a part or an assembly from all its places. Components that are used elsewhere stay.</summary>
    /// <inheritdoc cref="RemoveAll" path="/exception"/>
    public static void RemovePart(this StepDocument document, Product part) => document.RemoveAll(parts: [part]);

    /// <summary>Removes one place of a part, and the part if that was its last.</summary>
    /// <inheritdoc cref="RemoveAll" path="/exception"/>
    public static void RemoveOccurrence(this StepDocument document, Occurrence occurrence) =>
        document.RemoveAll(occurrences: [occurrence]);

    /// <summary>Removes one of a part's <see cref="Product.Bodies"/>. The part stays.</summary>
    /// <inheritdoc cref="RemoveAll" path="/exception"/>
    public static void RemoveBody(this StepDocument document, RepresentationItem body) =>
        document.RemoveAll(bodies: [body]);

    /// <summary>Removes several parts, occurrences and bodies in one edit.</summary>
    /// <exception cref="StepEditException">
    /// Something is not in the document, an item is no body, or an occurrence is in a subassembly that also stands in
    /// a place that was not named. Nothing was removed.
    /// </exception>
    public static void RemoveAll(
        this StepDocument document, IEnumerable<Product>? parts = null, IEnumerable<Occurrence>? occurrences = null,
        IEnumerable<RepresentationItem>? bodies = null) =>
            (document ?? throw new ArgumentNullException(nameof(document))).Edit(() =>
    {
        var (places, items) = (occurrences?.ToList() ?? [], bodies?.ToList() ?? []);
        List<StepInstance> named =
        [
            .. (parts ?? []).Select(part => document.Own(part?.Instance, part)),
            .. places.Select(place => document.Own(place?.Instance, place)),
            .. items.Select(item => document.Own(item?.Instance, item)),
        ];
        var anatomy = new Anatomy(document);
        RefuseOtherItems(anatomy, items);
        RefuseSharedPlaces(document, places, [.. named]);

        var plan = new RemovalPlan(anatomy, named);
        if (StaleProperties.Bar(anatomy, plan) is [var first, ..] stale)
        {
            document.AddWarning(
                "validation-properties-removed",
                FormattableString.Invariant($"validation properties that no longer hold were removed: {stale.Count}"),
                first);
        }

        Apply(document, plan.Rest());
    });

    /// <summary>Leaves only a slice in its document.</summary>
    internal static void Apply(StepDocument document, Slice rest)
    {
        var gone = document.Instances.Where(one => !rest.Kept.Contains(one)).ToList();

        // A record that becomes another entity's changes its users, so those have their own changes made first.
        var changes = rest.Rewritten.OrderBy(one => one.Value[0].Name != one.Key.Parts[0].Name)
            .ThenBy(one => one.Key.Number).ToList();
        gone.AddRange(changes.Where(one => !one.Key.Rewrite(one.Value)).Select(one => one.Key));
        document.RemoveInstances(gone);
    }

    private static void RefuseOtherItems(Anatomy anatomy, List<RepresentationItem> items)
    {
        var owners = items.SelectMany(item => anatomy.OwnersOf(item.Instance!) ?? []).Distinct()
            .Select(owner => owner.As<Product>());
        var shapes = items.Count == 0
            ? []
            : anatomy.Links.Values.Where(link => link.Child is null).Select(link => link.Occurrence);
        var bodies = owners.SelectMany(part => part?.Bodies ?? []).Concat(shapes.SelectMany(one => one?.Bodies ?? []));
        if (items.Except(bodies).FirstOrDefault()?.Instance is { } other)
            throw new StepEditException($"{anatomy.Document.FileName}: {other} {other.TypeName} is no body of a part.");
    }

    // A subassembly has one list of components, however often it is placed.
    private static void RefuseSharedPlaces(StepDocument document, List<Occurrence> places, HashSet<StepInstance> named)
    {
        var (given, removed) = (new HashSet<Occurrence>(places), new HashSet<Occurrence>());
        var nested = new HashSet<StepInstance>(
            places.Where(place => place.Parent is not null).Select(place => place.Instance));
        var tops = new HashSet<StepInstance>(
            places.Where(place => place.Parent is null).Select(place => place.Instance));
        var all = nested.Count == 0 ? [] : document.RootProducts.Where(root => !named.Contains(root.Instance!))
            .SelectMany(root => root.AllOccurrences);
        foreach (var place in all)
        {
            if (given.Contains(place) || tops.Contains(place.Instance) ||
                (place.Parent is { } parent && removed.Contains(parent)) ||
                (place.Product is { } product && named.Contains(product.Instance!)))
            {
                removed.Add(place);
            }
            else if (nested.Contains(place.Instance))
            {
                throw new StepEditException(
                    $"{document.FileName}: " +
                    $"{places.Find(one => one.Instance == place.Instance)} is in a subassembly that is " +
                    $"placed more than once, so {place} would go too. Name all such places, or none.");
            }
        }
    }
}
