using StepModules.Editing;
using static StepModules.Internal.GeometrySchemaDefinitions;
using static StepModules.Internal.MeasureSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// Reads what an exporter measured or counted for a receiver to check, and gives lengths in millimetres.
/// </summary>
internal static class ValidationProperties
{
    private const string Millimetre = "mm";
    private const double MillimetresInMetre = 1000;

    private static readonly Phrase[] Names =
        [Phrase.Volume, Phrase.Area, Phrase.Centroid, Phrase.BoundingBox, Phrase.CurveLength];

    /// <param name="owners">Product definitions or usages.</param>
    public static List<PartProperty> On(IEnumerable<StepInstance> owners) =>
    [
        .. owners.SelectMany(PropertyChain.WholeAndPieces).SelectMany(PropertyChain.DefinitionsOn)
            .Where(definition => PropertyChain.NameOf(definition).Means(Phrase.Validation))
            .SelectMany(PropertyChain.From)
            .Select(chain => chain.Item.Is(CartesianPoint) ? Point(chain) : Amount(chain)),
    ];

    // Exporters leave the name of the item empty, or that of the representation, or both.
    private static string NameOf(PropertyChain chain)
    {
        var name = chain.HolderName.Means(Phrase.NotionalCentroid) || string.IsNullOrWhiteSpace(chain.ItemName)
            ? chain.HolderName
            : chain.ItemName;
        if (!string.IsNullOrWhiteSpace(name))
            return Names.Where(known => name.Means(known)).Select(Phrases.Text).FirstOrDefault() ?? name;

        var type = ItemValue.AmountOf(chain.Item).Type;
        return type?.Is(VolumeMeasure) == true ? Phrase.Volume.Text()
            : type?.Is(AreaMeasure) == true ? Phrase.Area.Text()
            : chain.Item.Is(CartesianPoint) ? Phrase.Centroid.Text()
            : "";
    }

    private static PartProperty Amount(PropertyChain chain)
    {
        var value = ItemValue.Of(chain.Item);
        if (UnitReader.SizeOf(chain.Item.Target(MeasureWithUnit_UnitComponent)) is { Mass: 0, Length: > 0 } size)
        {
            var number = UnitReader.Rounded(value.Number * size.Factor * Math.Pow(MillimetresInMetre, size.Length));
            value = new(Number: number, Unit: UnitReader.Join([(Millimetre, size.Length)]));
        }

        return new(chain.Definition, NameOf(chain), value);
    }

    private static PartProperty Point(PropertyChain chain)
    {
        var scale = chain.Holder.Target(Representation_ContextOfItems)?.Members(GlobalUnitAssignedContext_Units)
            .Select(unit => UnitReader.SizeOf(unit)).FirstOrDefault(size => size is { Mass: 0, Length: 1 })
            ?.Factor * MillimetresInMetre;
        var coordinates = chain.Item.Values(CartesianPoint_Coordinates)
            .Select(coordinate => UnitReader.Rounded(coordinate.Number * (scale ?? 1)) ?? double.NaN);
        return new(chain.Definition, NameOf(chain), new(Unit: scale is null ? null : Millimetre), [.. coordinates]);
    }
}
