using StepModules.Arm;
using StepModules.Editing;

namespace StepModules.PartData;

/// <summary>Sets and removes the material of one product, and of each of its bodies that has its own.</summary>
internal sealed class MaterialEditor(StepDocument document, StepInstance product)
{
    // Open CASCADE reads any density as if it were in this unit.
    private const string DensityUnit = "g/cm^3";
    private const double KgPerM3InDensityUnit = 1000;

    private readonly ChainWriter _chains = new(document, product);

    private List<PartMaterial> Materials => MaterialReader.Of(_chains.Definitions);

    private List<StepInstance> StockLinks => [.. _chains.Definitions.SelectMany(MaterialReader.StockLinksOf)];

    public static void Edit(Product product, Action<MaterialEditor> edit)
    {
        var document = product.RequireDocument();
        document.EditGuarded(() => edit(new(document, product.Instance!)));
    }

    /// <summary>A null leaves the name as it is, and the density too unless it was another material's.</summary>
    public void Set(string? name, double? density)
    {
        var before = Materials;
        var isRenamed = name is not null && (before.Count == 0 || before.Exists(one => one.Name != name));
        var isReweighed = density is not null &&
            (before.Count == 0 || before.Exists(one => one.DensityInKgPerM3 != UnitReader.Rounded(density)));
        if (!isRenamed && !isReweighed)
            return;

        new MaterialEchoes(_chains.Definitions).RemoveAll();
        if (isRenamed)
            Rename(name!);
        if (density is { } given)
            SetDensity(given);
        else if (before.Exists(one => one.Name is not null && one.Name != name && one.DensityInKgPerM3 is not null))
            DropDensity(name!);

        var echoes = new MaterialEchoes(_chains.Definitions);
        foreach (var attribute in UserAttributes.On(_chains.Definitions).Reverse().Where(one => one.Chain is not null))
            echoes.Follow(attribute.Chain!);
    }

    public bool Remove()
    {
        var version = document.Store.Version;
        new MaterialEchoes(_chains.Definitions).RemoveAll();
        ChainsOf(Phrase.MaterialName).ForEach(ChainWriter.Remove);
        ChainsOf(Phrase.Density).ForEach(ChainWriter.Remove);
        StockLinks.ForEach(link => Leftovers.Remove(link, ChainWriter.IsDisposable));
        return document.Store.Version != version;
    }

    private void Rename(string name)
    {
        Write(
            Phrase.MaterialName,
            chain => chain.ItemName == name,
            () => new ItemWriter(document).Make(name, new(Text: name)));
        foreach (var link in StockLinks)
            document.Store.Warn("stock-kept", $"{link.Label} still says what {product.Label} is made from", link);
    }

    // The exporters' positive_ratio_measure breaks a rule of units, and Open CASCADE 7 reads a numeric_measure as 0.
    private void SetDensity(double density) => Write(
        Phrase.Density,
        chain => MaterialReader.DensityOf(chain) == UnitReader.Rounded(density),
        () => new ItemWriter(document).Make(
            Phrase.DensityItem.Text(),
            new(Number: UnitReader.Rounded(density / KgPerM3InDensityUnit), Unit: DensityUnit),
            Internal.MeasureSchemaDefinitions.ParameterValue));

    private void DropDensity(string name)
    {
        ChainsOf(Phrase.Density).ForEach(ChainWriter.Remove);
        document.Store.Warn(
            "density-removed", $"{product.Label} is now of '{name}', so it no longer has the old material's density",
            product);
    }

    private void Write(Phrase what, Func<PropertyChain, bool> isRight, Func<StepInstance> makeItem)
    {
        // Further items of a representation are remarks.
        var chains = ChainsOf(what).GroupBy(chain => chain.Link, (_, items) => items.First()).ToList();
        foreach (var chain in chains.Where(chain => !isRight(chain)))
            ChainWriter.Replace(chain, makeItem());
        if (!chains.Exists(chain => chain.Owner == _chains.Home))
            _chains.AddValue(
                ChainWriter.AddDefinition(_chains.Home, Phrase.Material.Text(), what.Text()), what.Text(), makeItem());
    }

    private List<PropertyChain> ChainsOf(Phrase what) =>
        [.. _chains.Definitions.SelectMany(PropertyChain.WholeAndPieces)
            .SelectMany(owner => MaterialReader.ChainsOn(owner, what))];
}
