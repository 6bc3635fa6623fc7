using StepModules.Arm;
using StepModules.Editing;
using StepModules.Geometry;

namespace StepModules.Appearance;

/// <summary>Carries colours and layers from an earlier export of a model to a later one.</summary>
internal sealed class AppearanceCopier(StepDocument earlier, StepDocument later)
{
    private readonly List<(RepresentationItem From, RepresentationItem To)> _bodies = [];
    private readonly List<(RepresentationItem From, RepresentationItem To)> _faces = [];
    private readonly List<RepresentationItem> _unmatchedFaces = [];
    private readonly List<Occurrence> _unmatchedPlaces = [];

    public AppearanceCopyReport Copy()
    {
        var (olds, news) = (PartsOf(earlier), PartsOf(later));
        var count = olds.Count;
        Pair(olds, news, part => $"{part.Name}\n{part.Id}");
        Pair(olds, news, part => part.Name);
        Pair(olds, news, part => part.Id);
        later.Edit(() =>
        {
            // A body comes first, so that its new faces inherit its colour and the old ones need none of their own.
            Styler.Edit(later,
                styler => _bodies.Concat(_faces).ToList().ForEach(pair => CopyColour(styler, pair.From, pair.To)));
            CopyLayers();
            CopyPlaces();
        });
        return new()
        {
            PartCount = count - olds.Count,
            FaceCount = _faces.Count,
            UnmatchedParts = olds,
            UnmatchedFaces = _unmatchedFaces,
            UnmatchedOccurrences = _unmatchedPlaces,
        };
    }

    private static List<Product> PartsOf(StepDocument document) =>
        [.. document.All<Product>().Where(part => part.Faces.Count > 0)];

    private static void CopyColour(Styler styler, RepresentationItem from, RepresentationItem to)
    {
        var (wanted, present) = (from.GetAppearance(), to.GetAppearance());
        if (wanted.Rgb is { } rgb && (rgb, wanted.Transparency) != (present.Rgb, present.Transparency))
            styler.SetColour(to.Instance!, rgb, wanted.Transparency);
    }

    /// <summary>Matches the parts that share a key, in the order of the files, and takes them off both lists.</summary>
    private void Pair(List<Product> olds, List<Product> news, Func<Product, string?> keyOf)
    {
        var candidates = news.ToLookup(keyOf, StringComparer.OrdinalIgnoreCase);
        var paired = new HashSet<Product>();
        foreach (var (from, to) in olds.GroupBy(keyOf, StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike => alike.Zip(candidates[alike.Key], (from, to) => (from, to))))
        {
            paired.UnionWith([from, to]);
            MatchFaces(from, to);
        }

        olds.RemoveAll(paired.Contains);
        news.RemoveAll(paired.Contains);
    }

    private void MatchFaces(Product from, Product to)
    {
        var matcher = new FaceMatcher(to.Faces.Select(face => face.Instance!));
        var originals = new Dictionary<RepresentationItem, RepresentationItem>();
        foreach (var face in from.Faces)
        {
            if (matcher.Take(face.Instance!)?.As<RepresentationItem>() is not { } match)
            {
                _unmatchedFaces.Add(face);
                continue;
            }

            originals[match] = face;
            _faces.Add((face, match));
        }

        var bodies = from.Bodies;
        var bodyOf = bodies.SelectMany(body => body.Faces, (body, face) => (body, face))
            .ToLookup(one => one.face, one => one.body);
        foreach (var body in to.Bodies)
        {
            var sources = body.Faces.Where(originals.ContainsKey).SelectMany(face => bodyOf[originals[face]]);
            if ((sources.FirstOrDefault() ?? (bodies is [var only] ? only : null)) is { } source)
                _bodies.Add((source, body));
        }
    }

    private void CopyLayers()
    {
        var known = later.LayersById;
        foreach (var members in _bodies.Concat(_faces)
            .SelectMany(pair => pair.From.Layers, (pair, layer) => (layer, pair.To))
            .GroupBy(member => member.layer.Id, StringComparer.Ordinal))
        {
            var (source, layer) =
                (members.First().layer, later.AddToLayer(members.Key, members.Select(member => member.To)));
            if (known.Contains(members.Key))
                continue;
            layer.Description = source.Description;
            layer.SetVisible(source.IsVisible);
        }
    }

    private void CopyPlaces()
    {
        Dictionary<Occurrence, Occurrence>? twins = null;
        foreach (var looks in ColourCensus.InPlaces(earlier).Where(seen => seen.Kind == "face")
            .GroupBy(seen => seen.Occurrence!))
        {
            twins ??= MatchPlaces();
            if (looks.ToList() is [{ Appearance: { Rgb: { } rgb } look }] && twins.TryGetValue(looks.Key, out var twin))
                twin.SetColour(rgb, look.Transparency);
            else
                _unmatchedPlaces.Add(looks.Key);
        }
    }

    /// <summary>
    /// Pairs the places that have the same labels from the top down. Among equals, their order decides.
    /// </summary>
    private Dictionary<Occurrence, Occurrence> MatchPlaces()
    {
        var paths = new Dictionary<(int Above, string Label), int>();
        var (olds, news) = (ByPath(earlier), ByPath(later));
        return olds.Where(alike => alike.Count() == news[alike.Key].Count())
            .SelectMany(alike => alike.Zip(news[alike.Key], (from, to) => (from, to)))
            .ToDictionary(pair => pair.from, pair => pair.to);

        // A path is known by a number, as its text is as long as the assembly is deep.
        ILookup<int, Occurrence> ByPath(StepDocument document)
        {
            var numbers = new Dictionary<Occurrence, int>();
            return document.RootProducts.SelectMany(root => root.AllOccurrences).Distinct().ToLookup(place =>
            {
                var path = (place.Parent is null ? -1 : numbers[place.Parent], place.Label);
                paths.TryAdd(path, paths.Count);
                return numbers[place] = paths[path];
            });
        }
    }
}
