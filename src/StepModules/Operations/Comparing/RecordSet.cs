using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>
/// One document's records without what the other lacks, hashed so that the differences which have been named do not
/// show.
/// </summary>
internal sealed class RecordSet
{
    private readonly Side _side;
    private readonly Slice? _rest;
    private readonly Dictionary<string, string> _renamed;
    private readonly HashSet<ulong> _placingAxes;
    private readonly bool _timeStamps;

    public RecordSet(Side side, Dictionary<string, string> renamed, HashSet<ulong> placingAxes, bool timeStamps)
    {
        (_side, _renamed, _placingAxes, _timeStamps) = (side, renamed, placingAxes, timeStamps);
        _rest = side.Unmatched.Count == 0
            ? null
            : new RemovalPlan(side.Anatomy, side.Unmatched, takesUnusedParts: false).Rest();
        Plain = new(one => IsStyle(one) ? new(0, [new("S", [one.Field("item")])]) : ViewOf(one));
        Styled = new(ViewOf);
    }

    /// <summary>Hashes in which a styled item is no more than what it styles.</summary>
    public Fingerprints Plain { get; }

    public Fingerprints Styled { get; }

    public bool Has(StepInstance instance) => _rest?.Kept.Contains(instance) != false;

    /// <summary>
    /// Where to start so as to reach every record, by the kind of difference that would account for it.
    /// </summary>
    public ILookup<DifferenceKind, StepInstance> Roots()
    {
        var all = _side.Document.Instances.Where(Has).ToList();
        var roots = all.FindAll(one => IsStyle(one) || !one.ReferencedBy.Any(Has));
        var attributes = new HashSet<StepInstance>(_side.Document.Properties.Select(one => one.Instance));
        return roots.Concat(all.Except(Walk.From(roots, one => one.References))).ToLookup(KindOf);

        DifferenceKind KindOf(StepInstance one) =>
            IsStyle(one) || one.Is("colour") || one.Is("founded_item") || one.Is("presentation_style_assignment") ||
            (one.Is("representation") && _side.Anatomy.TiesOf(one) is { IsPresentation: true, Contents.Count: 0 }) ||
            IsStyleContext(one) ? DifferenceKind.Colour
            : one.Is("invisibility") ? DifferenceKind.Visibility
            : one.Is("presentation_layer_assignment") ? DifferenceKind.Layer
            : one.Is("product_category") || one.Is("product_category_relationship")
                || one.References.Any(target => target.Is("product_category")) ? DifferenceKind.Category
            : one.As<Arm.ContainmentOfIndividualProduct>() is not null ? DifferenceKind.Containment
            : one.Is("general_property") || one.References.Append(one).Any(IsOfProperty) ? DifferenceKind.Property
            : DifferenceKind.Other;

        bool IsOfProperty(StepInstance one) => attributes.Contains(one) || one.Is("derived_unit") ||
            (one.Is("property_definition") && (one.Means("Material") || one.Means("AttributeCounts")));
    }

    private static bool IsStyle(StepInstance instance) =>
        instance.Is("styled_item") && !instance.Is("annotation_occurrence");

    private static bool IsStyleContext(StepInstance definition) => definition.Is("shape_definition_representation") &&
        Anatomy.WholeOf(definition.At("definition"))?.Is("product_definition_relationship") == true &&
        definition.At("used_representation")?.Users("presentation_style_by_context").Any() == true;

    private Fingerprints.View ViewOf(StepInstance instance)
    {
        if (_side.Keys.TryGetValue(instance, out var key))
        {
            return instance.Is("product") ? new(key, instance.Parts, IgnoresText: true)
                : instance.Is("mapped_item")
                    ? new(key, [new("M", [instance.At("mapping_source")?.Field("mapped_representation") ?? default])])
                : new(key, []);
        }

        if (!_timeStamps && (instance.Is("date") || instance.Is("local_time")))
            return new(0, []);

        var parts = _rest?.Rewritten.GetValueOrDefault(instance) ?? instance.Parts;
        var type = parts.Count == 1 && parts[0].Name != instance.Parts[0].Name
            ? parts[0].Name.ToLowerInvariant()
            : instance.TypeName;
        if (instance.Is("representation"))
            parts = parts.With(
                value => value.Kind == ParameterKind.List ? Parameter.FromList(value.Items.Where(Counts)) : value);
        if (_renamed.Count > 0)
            parts = parts.With(
                value => value.Kind == ParameterKind.String && _renamed.TryGetValue(value.Text, out var name)
                    ? Parameter.FromString(name)
                    : value);
        return new(Fingerprints.Of(type), parts);
    }

    // Styles are compared by themselves, and placements by their matrices.
    private bool Counts(Parameter listed) => _side.Document.Resolve(listed) is not { } item ||
        !(IsStyle(item) || (item.Is("placement") && _placingAxes.Contains(_side.Geometry.Of(item))));
}
