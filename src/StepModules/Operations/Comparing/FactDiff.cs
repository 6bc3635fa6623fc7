using StepModules.Arm;
using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>Notes the layers, categories, containments, properties and header values that differ.</summary>
internal static class FactDiff
{
    public static void Compare(Sides sides, RecordDiff records, bool timeStamps)
    {
        Compare(sides, DifferenceKind.Header, side => HeaderOf(side.Document.Header, timeStamps));
        Compare(sides, DifferenceKind.Category, side => CategoriesOf(side, records.Of(side)));
        Compare(sides, DifferenceKind.Containment, ContainmentsOf);
        Compare(sides, DifferenceKind.Property, side => PropertiesOf(side, records.Of(side)));
        CompareLayers(sides, records);
    }

    private static void Compare(Sides sides, DifferenceKind kind, Func<Side, IEnumerable<Fact>> factsOf)
    {
        var (pairs, removed, added) = sides.Match(factsOf, (_, fact) => (fact.Key, fact.Value), (_, fact) => fact.Key);

        // A containment only is or is not; its text changes when a product is renamed.
        if (kind != DifferenceKind.Containment)
            pairs.ForEach(pair => sides.Note(kind, pair.New.What, pair.Old.Value, pair.New.Value));
        removed.ForEach(fact => sides.Note(kind, fact.What, fact.Value, null));
        added.ForEach(fact => sides.Note(kind, fact.What, null, fact.Value));
    }

    private static IEnumerable<Fact> HeaderOf(StepHeader header, bool timeStamps)
    {
        (string Name, IList<string> Lines)[] values =
        [
            ("name", [header.Name]), ("description", header.Description), ("authors", header.Authors),
            ("organisations", header.Organizations), ("preprocessor", [header.PreprocessorVersion]),
            ("originating system", [header.OriginatingSystem]), ("authorisation", [header.Authorization]),
            ("schemas", header.Schemas), ("implementation level", [header.ImplementationLevel]),
            ("time stamp", timeStamps ? [header.TimeStamp] : []),
            .. header.Entities.Where(part => part.Name is not ("FILE_DESCRIPTION" or "FILE_NAME" or "FILE_SCHEMA"))
                .Select(part => (part.Name, (IList<string>)[part.ToString()])),
        ];
        return values.Select(
            value => new Fact(value.Name, $"header: {value.Name}", Sides.Quote(string.Join("', '", value.Lines))));
    }

    private static IEnumerable<Fact> CategoriesOf(Side side, RecordSet records)
    {
        var all = side.Document.All<ProductCategory>().Where(one => records.Has(one.Instance!)).ToList();
        return all.SelectMany(category => (Fact[])
        [
            new(category.Name, "category", Sides.Quote(category.Name)
                + (string.IsNullOrWhiteSpace(category.Description) ? "" : $" ({category.Description})")),
            .. category.Parents.Select(parent =>
                new Fact((category.Name, "parent"), $"category '{category.Name}': parent", Sides.Quote(parent.Name))),
            .. category.Products.Where(part => side.Keys.ContainsKey(part.Instance!))
                .Select(part =>
                    new Fact(side.Keys[part.Instance!], $"{Side.NameOf(part)}: category", Sides.Quote(category.Name))),
        ]).Distinct();
    }

    private static IEnumerable<Fact> ContainmentsOf(Side side)
    {
        foreach (var one in side.Document.All<ContainmentOfIndividualProduct>())
        {
            if (one is { RelatingVersion: { OfProduct: { } outer } container, RelatedVersion: { OfProduct: { } inner } content } &&
                side.Keys.TryGetValue(outer.Instance!, out var from) &&
                side.Keys.TryGetValue(inner.Instance!, out var to))
            {
                yield return new((from, container.Id, to, content.Id), $"{Side.NameOf(outer)} {container.Id}: content",
                    $"{Side.NameOf(inner)} {content.Id}");
            }
        }
    }

    private static IEnumerable<Fact> PropertiesOf(Side side, RecordSet records)
    {
        foreach (var one in side.Document.Properties.Where(one => records.Has(one.Instance)))
        {
            var owner = one.Product?.Instance ?? one.Owner ?? one.Instance;
            var name = one.Product is { } part ? Side.NameOf(part) : $"{owner.TypeName} '{owner.TextAt("name")}'";
            yield return new((records.Plain.Of(owner), one.Name), $"{name}: property '{one.Name}'",
                Sides.Quote(one.Value) + (one.Unit is null ? "" : $" {one.Unit}"));
        }

        foreach (var part in side.Document.All<Product>().Where(part => side.Keys.ContainsKey(part.Instance!)))
        {
            foreach (var material in part.Materials)
            {
                var density = material.DensityInKgPerM3 is { } number ? $" of {Sides.Format(number)} kg/m^3" : "";
                yield return new(
                    side.Keys[part.Instance!], $"{Side.NameOf(part)}: material", Sides.Quote(material.Name) + density);
            }
        }
    }

    private static void CompareLayers(Sides sides, RecordDiff records)
    {
        var (pairs, removed, added) = sides.Match<Members>(
            side => side.Document.All<Layer>().Where(layer => records.Of(side).Has(layer.Instance!)).GroupBy(
                layer => layer.Id,
                (id, same) =>
                    new Members(
                        id, [.. same],
                        [.. same.SelectMany(layer => layer.Geometry).Select(item => item.Instance!)
                            .Where(records.Of(side).Has).Select(records.Of(side).Plain.Of)])),
            (_, layer) => layer.Id,
            (_, layer) => Fingerprints.OfSet(layer.Items));
        removed.ForEach(
            layer => sides.Note(
                DifferenceKind.Layer, "layer", Sides.Quote(layer.Id), null, Sides.Count(layer.Items.Count, "item")));
        added.ForEach(
            layer => sides.Note(
                DifferenceKind.Layer, "layer", null, Sides.Quote(layer.Id), Sides.Count(layer.Items.Count, "item")));
        foreach (var (old, now) in pairs)
        {
            var what = $"layer '{old.Id}'";
            sides.Note(DifferenceKind.Layer, $"{what}: id", Sides.Quote(old.Id), Sides.Quote(now.Id));
            sides.Note(DifferenceKind.Layer, $"{what}: description", old.Text(layer => Sides.Quote(layer.Description)),
                now.Text(layer => Sides.Quote(layer.Description)));
            sides.Note(DifferenceKind.Visibility, $"{what}: visibility", old.Text(Visibility), now.Text(Visibility));
            if (old.Items.Except(now.Items).Count() is > 0 and var lost)
                sides.Note(DifferenceKind.Layer, $"{what}: members", Sides.Count(lost, "item"), null);
            if (now.Items.Except(old.Items).Count() is > 0 and var gained)
                sides.Note(DifferenceKind.Layer, $"{what}: members", null, Sides.Count(gained, "item"));
        }

        static string Visibility(Layer layer) => layer.IsVisible ? "shown" : "hidden";
    }

    /// <param name="Key">What pairs it with a fact of the other document.</param>
    /// <param name="What">How a report names it.</param>
    /// <param name="Value">What is compared.</param>
    private sealed record Fact(object Key, string What, string Value);

    private sealed record Members(string Id, List<Layer> Layers, HashSet<ulong> Items)
    {
        public string Text(Func<Layer, string> of) =>
            string.Join(", ", Layers.Select(of).Distinct().OrderBy(text => text, StringComparer.Ordinal));
    }
}
