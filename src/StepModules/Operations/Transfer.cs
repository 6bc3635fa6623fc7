using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>Copies parts, styles, layers and categories from one document into another.</summary>
public static class Transfer
{
    /// <summary>Adds what <see cref="Extraction"/> gives of another document's part, as a root.</summary>
    /// <returns>The copy.</returns>
    /// <exception cref="StepEditException">The part is in no document, or has a broken record.</exception>
    public static Product CopyPart(this StepDocument target, Product part)
    {
        var source = (part ?? throw new ArgumentNullException(nameof(part))).Instance?.Document
            ?? throw new StepEditException($"{part} is in no document.");
        var (extract, known) =
            (source.Extract(part), ProtocolsOf(target ?? throw new ArgumentNullException(nameof(target))));
        Product? copy = null;
        target.Edit(() =>
        {
            if (known.Count == 0)
                extract.Header.Schemas.ToList().ForEach(target.Header.Schemas.Add);
            else if (ProtocolsOf(source).Except(known).FirstOrDefault() is { } other)
                target.AddWarning("other-protocol",
                    $"the part was written under {other}, and may have entities that {known[0]} lacks");

            // A file names its protocol once.
            if (target.InstancesOf("application_protocol_definition").Any())
                extract.RemoveInstances(
                    extract.InstancesOf("application_protocol_definition").Where(one => one.ReferencedBy.Count == 0));
            copy = target.Import(extract)[part.Instance!.Number].As<Product>();
        });
        return copy!;
    }

    /// <summary>
    /// Gives items the colour, transparency and visibility that an item of any document has or inherits.
    /// </summary>
    /// <exception cref="StepEditException">An item is not in the target, or the colour has only a name.</exception>
    public static void CopyStyle(
        this StepDocument target, RepresentationItem model, IEnumerable<RepresentationItem> items)
    {
        var look = Look.Of(model ?? throw new ArgumentNullException(nameof(model)));
        if (look.ColourName is { } name)
            throw new StepEditException($"The colour '{name}' has no numbers to copy.");

        var given = (items ?? throw new ArgumentNullException(nameof(items))).ToList();
        given.ForEach(item => target.Own(item?.Instance, item));
        target.Edit(() => given.ForEach(look.ApplyTo));
    }

    /// <summary>
    /// Puts items on a layer like another document's. If the target has none with that id, the new one also gets its
    /// description and visibility.
    /// </summary>
    /// <returns>The target's layer.</returns>
    /// <exception cref="StepEditException">A new layer would be empty, or an item is not in the target.</exception>
    public static Layer CopyLayer(this StepDocument target, Layer layer, IEnumerable<RepresentationItem> items)
    {
        _ = layer ?? throw new ArgumentNullException(nameof(layer));
        Layer? copy = null;
        (target ?? throw new ArgumentNullException(nameof(target))).Edit(() =>
        {
            var isNew = !target.LayersById.Contains(layer.Id);
            copy = target.AddToLayer(layer.Id, items);
            if (isNew)
                copy.Description = layer.Description;
            if (isNew && !layer.IsVisible)
                copy.SetVisible(false);
        });
        return copy!;
    }

    /// <summary>
    /// Adds another document's category with those above it, but without its products. A category that the target has
    /// under the same name is used as it is.
    /// </summary>
    /// <returns>The target's category.</returns>
    public static ProductCategory CopyCategory(this StepDocument target, ProductCategory category)
    {
        _ = category ?? throw new ArgumentNullException(nameof(category));
        var known = (target ?? throw new ArgumentNullException(nameof(target))).All<ProductCategory>()
            .GroupBy(one => one.Name).ToDictionary(same => same.Key, same => same.First());
        target.Edit(() =>
        {
            foreach (var original in Graph.DependenciesFirst(
                [category], one => !known.ContainsKey(one.Name), one => one.Parents))
            {
                if (known.ContainsKey(original.Name))
                    continue;

                var copy = target.Add(
                    new ProductCategory { Id = original.Id, Name = original.Name, Description = original.Description });
                foreach (var parent in original.Parents.Select(one => known.GetValueOrDefault(one.Name))
                    .OfType<ProductCategory>().Distinct())
                    target.Add(new ProductCategoryHierarchy { SuperCategory = parent, SubCategory = copy });
                known.Add(original.Name, copy);
            }
        });
        return known[category.Name];
    }

    private static List<string> ProtocolsOf(StepDocument document) =>
        [.. document.Header.Schemas.Select(name => name.Split('{')[0].Trim().ToUpperInvariant())
            .Where(name => name.Length > 0)];
}
