using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>Gives an extracted part the look that the assemblies above gave it in one place.</summary>
internal static class PlaceLooks
{
    public static void Carry(Occurrence original, StepDocument copy)
    {
        var places = Walk.From([new Place(original, null)], place =>
        {
            var twins = (place.Twin?.Occurrences
                ?? copy.Find(original.Product!.Instance!.Number)!.As<Product>()!.Occurrences)
                .ToLookup(one => one.Instance.Number);
            return place.Original.Occurrences.SelectMany(
                one => twins[one.Instance.Number].Select(twin => new Place(one, twin)));
        });

        // Bodies come first, so that a face gets a style only where it still differs.
        var looks = places.SelectMany(place =>
            place.Original.Bodies.Concat(place.Original.Faces).Concat(place.Original.Curves)
            .Select(item => (item.Instance!.Number, place.Twin, Look: Look.Of(item, place.Original))))
            .GroupBy(one => one.Number);
        foreach (var uses in looks)
        {
            if (copy.Find(uses.Key)?.As<RepresentationItem>() is not { } item
                || uses.All(use => use.Look == Look.Of(item, use.Twin)))
                continue;

            if (uses.Select(use => use.Look).Distinct().ToList() is [var only])
                only.ApplyTo(item);
            else
                copy.AddWarning("place-colour-lost",
                    "a part looks different in its places, by styles of an assembly that was left out", item.Instance);
        }
    }

    private sealed record Place(Occurrence Original, Occurrence? Twin);
}
