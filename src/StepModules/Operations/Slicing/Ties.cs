using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>How one instance is tied to those that it refers to, by <c>schemas/tables/belonging.tsv</c>.</summary>
internal sealed class Ties
{
    private static readonly ILookup<string, string[]> Rows = FactTable.RowsOf("belonging").ToLookup(row => row[0]);

    private readonly StepInstance _instance;
    private readonly Parameter _list;
    private readonly Dictionary<StepInstance, int>? _positions;
    private readonly int[] _unresolved = [];
    private readonly IReadOnlyList<RecordPart>? _parts;

    public Ties(StepInstance instance, Kind kind, Func<StepInstance, Kind> kindOf)
    {
        (_instance, Needs) = (instance, instance.References);
        _list = kind.List is { } name ? instance.Field(name)
            : kind.IsNever || kind.Follows is not null ? default : ListOfSubjects();
        if (_list.Kind == ParameterKind.List && Needs.Count > 0)
        {
            var listed = _list.Items.Select(instance.Document!.Resolve).ToList();
            (_parts, _positions) = (instance.Parts, []);
            _unresolved = [.. Enumerable.Range(0, listed.Count).Where(i => listed[i] is null)];
            var all = listed.Where((one, i) => one is not null && _positions.TryAdd(one, i))
                .OfType<StepInstance>().ToList();
            var mayPresent = instance.Is("representation") && (!instance.Is("shape_representation") || IsDraughting);
            var byRole = all.ToLookup(one =>
                !kind.HasContents || (mayPresent && one.Is("styled_item") && !one.Is("annotation_occurrence")));
            (Members, Contents) = ([.. byRole[true]], [.. byRole[false]]);
            IsPresentation = mayPresent && (Members.Count > 0 || IsDraughting);
            Needs = [.. _parts.SelectMany(part => part.Parameters).Where(value => value != _list)
                .SelectMany(Records.Leaves).Select(instance.Document!.Resolve).OfType<StepInstance>()
                .Union(Needs.Except(all))];
        }

        Loose = instance.TypeName == "over_riding_styled_item" ? instance.At("over_ridden_style")
            : IsPresentation && Contents.Count == 0 ? instance.At("context_of_items")
            : null;
        if (Loose is not null)
            Needs = [.. Needs.Where(one => one != Loose)];

        // An entity that we do not know may be geometry, which shares points with the geometry of other parts.
        Subjects = kind.Follows is { } attribute ? [.. new[] { instance.At(attribute) }.OfType<StepInstance>()]
            : IsPresentation ? [.. Contents.Where(one => one.Is("mapped_item"))
                .Select(one => one.At("mapping_source")?.At("mapped_representation")).OfType<StepInstance>()]
            : kind.IsNever || Members.Count > 0 ? []
            : [.. Needs.Where(IsSubject)];

        bool IsSubject(StepInstance one) =>
            kindOf(one).IsSubject && (!one.Is("representation_item") || instance.ReferencedBy.Count == 0);

        Parameter ListOfSubjects() => instance.Parts.SelectMany(part => part.Parameters).FirstOrDefault(value =>
            value.Kind == ParameterKind.List &&
            value.Items.Select(instance.Document!.Resolve).OfType<StepInstance>()
                .FirstOrDefault(one => kindOf(one).IsSubject) is { } first &&
            IsSubject(first));
    }

    /// <summary>What it cannot be without.</summary>
    public IReadOnlyList<StepInstance> Needs { get; }

    /// <summary>What it lists and brings along. It needs only one of its contents and members.</summary>
    public IReadOnlyList<StepInstance> Contents { get; } = [];

    /// <summary>What it lists and comes along with, as a layer does.</summary>
    public IReadOnlyList<StepInstance> Members { get; } = [];

    /// <summary>What else it comes along with.</summary>
    public IReadOnlyList<StepInstance> Subjects { get; }

    /// <summary>
    /// What it can be rewritten to do without: a style that it overrides, or a context that it borrows.
    /// </summary>
    public StepInstance? Loose { get; }

    /// <summary>Whether it gathers styles or annotations, perhaps of several parts.</summary>
    public bool IsPresentation { get; }

    public bool IsDraughting => _instance.Is("draughting_model");

    /// <summary>Its record with only these in its list, in time that depends on their number alone.</summary>
    public IReadOnlyList<RecordPart> Trimmed(IEnumerable<StepInstance> kept)
    {
        var list = Parameter.FromList(
            kept.Select(one => _positions![one]).Concat(_unresolved).OrderBy(i => i).Select(i => _list.Items[i]));
        return _parts!.With(value => value == _list ? list : value);
    }

    /// <summary>What the table says of a type.</summary>
    internal sealed class Kind(StepInstance example)
    {
        public bool IsSubject { get; } = RowFor("Subject", example) is not null;

        public bool IsNever { get; } = RowFor("Never", example) is not null;

        public bool HasContents { get; } = RowFor("Contents", example) is not null;

        public string? Follows { get; } = RowFor("Follows", example)?[2];

        public string? List { get; } = (RowFor("Contents", example) ?? RowFor("Members", example))?[2];

        /// <summary>Whether its instances can come along with others.</summary>
        public bool MayFollow { get; } =
            RowFor("Never", example) is null || RowFor("Follows", example) is not null || example.Is("representation");

        private static string[]? RowFor(string role, StepInstance example) =>
            Rows[role].FirstOrDefault(row => example.Is(row[1]));
    }
}
