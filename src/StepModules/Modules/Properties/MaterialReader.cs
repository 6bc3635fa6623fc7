using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.MeasureSchemaDefinitions;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;
using static StepModules.Internal.QualifiedMeasureSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>Finds a part's material: in its properties, or as the product that it is made from.</summary>
internal static class MaterialReader
{
    /// <summary>That of the whole first, then those of single bodies.</summary>
    public static List<PartMaterial> Of(List<StepInstance> definitions)
    {
        var found = StatedFor(definitions);
        if (!found.Exists(material => material.Name is not null))
        {
            var own = found.FirstOrDefault()?.DensityInKgPerM3;
            found.AddRange(definitions.SelectMany(StockLinksOf).Select(link => MaterialOfStock(link, own)));
        }

        // Name and density may have different owners, such as the part and its only body.
        var loose = found.Find(material => material.Name is null);
        var named = found.Where(material => material.Name is not null)
            .Select(material => (material.Name, Density: material.DensityInKgPerM3 ?? loose?.DensityInKgPerM3))
            .Distinct().Select(material => new PartMaterial(material.Name, material.Density)).ToList();
        return named.Count > 0 || loose is null || definitions.Exists(IsStock) ? named : [loose];
    }

    /// <summary>The chains that give something's material name, or its density.</summary>
    public static IEnumerable<PropertyChain> ChainsOn(StepInstance owner, Phrase what) =>
        from definition in PropertyChain.DefinitionsOn(owner)
        let isMarked = PropertyChain.NameOf(definition).Means(Phrase.Material)
        where isMarked || !UserAttributes.IsOne(definition)
        let isDescribed = isMarked && (definition.Stored(PropertyDefinition_Description).Text ?? "").Means(what)
        from chain in PropertyChain.From(definition)
        where chain.Item.Is(what == Phrase.Density ? MeasureWithUnit : DescriptiveRepresentationItem)
        where isDescribed || chain.HolderName.Means(what)
        select chain;

    /// <summary>The make_from_usage_options that name what a product definition is made from.</summary>
    public static IEnumerable<StepInstance> StockLinksOf(StepInstance definition) => definition
        .UsedIn(ProductDefinitionRelationship_RelatingProductDefinition).Where(link => link.Is(MakeFromUsageOption));

    public static double? DensityOf(PropertyChain chain) => UnitReader.Rounded(
        ItemValue.AmountOf(chain.Item).Number * UnitReader.InKgPerM3(chain.Item.Target(MeasureWithUnit_UnitComponent)));

    private static bool IsStock(StepInstance definition) => definition
        .UsedIn(ProductDefinitionRelationship_RelatedProductDefinition).Any(link => link.Is(MakeFromUsageOption));

    private static List<PartMaterial> StatedFor(IEnumerable<StepInstance> definitions) =>
    [
        .. from owner in definitions.SelectMany(PropertyChain.WholeAndPieces)
           let name = ChainsOn(owner, Phrase.MaterialName).FirstOrDefault()?.ItemName
           let density = ChainsOn(owner, Phrase.Density).Select(DensityOf).FirstOrDefault(one => one is not null)
           where name is not null || density is not null
           select new PartMaterial(name, density),
    ];

    private static PartMaterial MaterialOfStock(StepInstance link, double? ownDensity)
    {
        var stock = link.Target(ProductDefinitionRelationship_RelatedProductDefinition);
        var product = ProductStructure.ProductOf(stock);
        var name = product?.Stored(Product_Name).Text;
        return new(
            string.IsNullOrWhiteSpace(name) ? product?.Stored(Product_Id).Text : name,
            ownDensity ?? StatedFor(stock is null ? [] : [stock]).Max(material => material.DensityInKgPerM3));
    }
}
