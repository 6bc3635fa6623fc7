using StepModules.Arm;
using StepModules.Documents;
using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Appearance;

/// <summary>
/// Decides, for each part below a product or an occurrence, whether it is painted, copied, or styled in place.
/// </summary>
internal sealed class AssemblyPainter
{
    private readonly InstanceStore _store;
    private readonly Brush _brush;
    private readonly bool _mayCopy;
    private readonly PartPainter _parts;
    private readonly OccurrencePainter _places;
    private readonly Dictionary<Component, bool> _isBare = [];
    private bool _hasStyledInPlace;

    private AssemblyPainter(InstanceStore store, Styler styler, Brush brush, PaintOptions options)
    {
        (_store, _brush, _mayCopy) = (store, brush, (options & PaintOptions.MakeUnique) != 0);
        (_parts, _places) = (new(styler, brush, options), new(styler, brush, options));
    }

    private Places Places => Places.Of(_store);

    public static void Paint(Product product, Brush brush, PaintOptions options) =>
        Run(product.RequireDocument(), brush, options, product.Instance!, painter => painter.Paint(product));

    public static void Paint(Occurrence occurrence, Brush brush, PaintOptions options) => Run(
        occurrence.RequireDocument(), brush, options, occurrence.Instance,
        painter => painter.Paint(painter.Places.Refreshed(occurrence)));

    private static void Run(
        StepDocument document, Brush brush, PaintOptions options, StepInstance subject,
        Action<AssemblyPainter> paint) =>
        Styler.Edit(document, styler =>
        {
            var painter = new AssemblyPainter(document.Store, styler, brush, options);
            paint(painter);
            painter._parts.Finish();
            var (met, uncoloured) = painter._parts.Count;
            if (met == 0 && !painter._hasStyledInPlace)
                document.Store.Warn(
                    "nothing-to-style", $"{subject.Label} has no solid, sheet or curve in this file", subject);
            if (uncoloured > 0 && brush is Brush.Fading { Transparency: not 0 })
                document.Store.Warn(
                    "no-colour",
                    $"faces of {subject.Label} have no colour, and a file can hold transparency only with one",
                    subject);
        });

    private bool HasAnythingToPaint(Occurrence occurrence)
    {
        foreach (var part in Graph.DependenciesFirst(
            [occurrence.Use.Child], one => !_isBare.ContainsKey(one), Places.Below))
            _isBare[part] = Places.Below(part).All(IsBare) && new PartStyles(part).Tops.Count == 0;
        return !IsBare(occurrence.Use.Child);

        // On a cycle, what is still on the way speaks for itself.
        bool IsBare(Component part) => !_isBare.TryGetValue(part, out var isBare) || isBare;
    }

    /// <summary>
    /// Copies, from the top down, each assembly on the way to an occurrence that is used elsewhere too.
    /// </summary>
    private Occurrence WithOwnPath(Occurrence occurrence)
    {
        Occurrence? own = null;
        foreach (var step in occurrence.Path().Reverse())
        {
            if (own is not null && Places.UsesOf(own.Use.Child).Count > 1)
                own = WithOwnCopy([own]);
            own = own is null ? step : Places.Within(own, step);
        }

        return own!;
    }

    private Occurrence WithOwnCopy(List<Occurrence> places)
    {
        var uses = places.ConvertAll(place => place.Use);
        var copies = new ComponentCopier(places[0].Use.Child, uses).Copy();
        var lookups = Lookups.Of(_store);
        if (Places.TryRepoint(uses, copies))
            lookups.ForgetAround(copies.Values);
        else
            lookups.Forget();
        return Places.Refreshed(places[0]);
    }

    private void Paint(Product product)
    {
        var tops = product.Definitions.ConvertAll(Places.Graph.Of);
        var parts = Walk.From(tops, Places.Below);
        var inside = new HashSet<Component>(parts);
        foreach (var part in parts)
            _parts.Paint(part);
        foreach (var shared in parts.Except(tops)
            .Where(part => Places.UsesOf(part).Any(use => !inside.Contains(use.Parent))))
        {
            var name = shared.Product?.As<Product>()?.Name ?? shared.Shapes[0].Label;
            _store.Warn(
                "part-used-elsewhere", $"'{name}' is also used outside '{product.Name}', and changes there too", null);
        }
    }

    private void Paint(Occurrence occurrence)
    {
        if (_mayCopy && HasAnythingToPaint(occurrence))
            occurrence = WithOwnPath(occurrence);
        if (Steps(occurrence) is [_, _, ..] steps)
        {
            StyleInPlace(occurrence, steps);
            return;
        }

        // Parents come before their parts, so that all of a part's places below the occurrence are known by its turn.
        var places = new Dictionary<StepInstance, List<Occurrence>> { [KeyOf(occurrence.Use.Child)] = [occurrence] };
        var order = Graph.DependenciesFirst([occurrence.Use.Child], _ => true, Places.Below);
        foreach (var part in Enumerable.Reverse(order).Select(KeyOf).Where(places.ContainsKey))
        {
            if (Own(places[part].ConvertAll(Places.Refreshed)) is not { } own)
                continue;
            _parts.Paint(own.Use.Child);
            foreach (var component in own.Occurrences)
                places.GetOrCreate(KeyOf(component.Use.Child)).Add(component);
        }

        static StepInstance KeyOf(Component component) => component.Definitions.FirstOrDefault() ?? component.Shapes[0];
    }

    /// <summary>
    /// One of some places, if their part stands nowhere else or has now been copied; else styles them.
    /// </summary>
    private Occurrence? Own(List<Occurrence> places)
    {
        if (Places.UsesOf(places[0].Use.Child).Count <= places.Count)
            return places[0];
        if (_mayCopy && HasAnythingToPaint(places[0]) &&
            (places[0].Occurrences.Count > 0 || places.Exists(place => _places.WhyNotShown(place) is not null)))
        {
            return WithOwnCopy(places);
        }

        places.ForEach(place => StyleInPlace(place, [place]));
        return null;
    }

    /// <summary>The occurrence, and those around it up to the outermost whose assembly has other places too.</summary>
    private List<Occurrence> Steps(Occurrence occurrence)
    {
        var path = occurrence.Path().ToList();
        return path.GetRange(0, Math.Max(path.FindLastIndex(step => Places.UsesOf(step.Use.Child).Count > 1), 0) + 1);
    }

    private void StyleInPlace(Occurrence first, List<Occurrence> steps)
    {
        Expansion.RefuseIfTooMany(new Expansion([first.Use.Child]).Count(), $"{first}");
        foreach (var place in Expansion.Flatten([first], one => one.Occurrences))
        {
            if (new PartStyles(place.Use.Child).Tops.Count == 0)
                continue;

            if (_brush is Brush.Gathering)
            {
                throw new StepEditException(
                    $"A layer holds geometry, and '{place}' shares its own with other places. " +
                    "Use PaintOptions.MakeUnique.");
            }

            _hasStyledInPlace = true;
            List<Occurrence> path = [.. place.Path().TakeWhile(step => !ReferenceEquals(step, first)), .. steps];
            var reason = path.Count > 1
                ? "it is in a subassembly that is used more than once"
                : _places.WhyNotShown(place);
            _places.Paint(place, path);
            if (_brush is Brush.Showing { IsVisible: true })
            {
                if (new PartStyles(place.Use.Child).Tops.Select(top => new Cascade(top, place).Resolve().HiddenBy)
                    .FirstOrDefault(found => found is not null) is { } cause)
                {
                    _store.Warn("still-hidden", $"{cause.Label} still hides {place}", cause);
                }
            }
            else if (reason is not null)
            {
                var what = _brush is Brush.Clearing
                    ? $"'{place}' may keep a colour"
                    : $"other systems may not show the change to '{place}'";
                _store.Warn("occurrence-style",
                    $"{what}, as {reason}; PaintOptions.MakeUnique gives it a copy of its own", place.Instance);
            }
        }
    }
}
