using System.Text.Json;
using StepModules.Arm;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Properties;

public class ReadingTests
{
    [SharedFact]
    public void Materials_and_attributes_are_those_that_an_independent_reader_found()
    {
        var files = Directory.GetFiles(Repository.Shared("assemblies"), "*.expected.json");
        files.Should().HaveCount(28);
        foreach (var file in files)
        {
            var document = StepDocument.Load(file.Replace(".expected.json", ".step", StringComparison.Ordinal));
            var expected = JsonSerializer.Deserialize<Expected>(File.ReadAllText(file), JsonSerializerOptions.Web);
            var products = document.All<Product>().ToList();

            products.SelectMany(product => product.Materials, (product, material) =>
                    new Material(
                        product.Instance.Number, material.Name, Math.Round(material.DensityInKgPerM3.Value, 6)))
                .Should().BeEquivalentTo(
                    expected.Materials.Select(one =>
                        one with { DensityInKgPerM3 = Math.Round(one.DensityInKgPerM3, 6) }),
                    file);
            document.Properties.Where(one => one is { Truth: null, Value: not null })
                .Select(one =>
                    (one.Instance.Number, one.Product.Instance.Number, one.Name, one.Number, one.Number is null
                        ? one.Value
                        : null))
                .OrderBy(one => one.Item1).Should().Equal(expected.Attributes.Select(one => one.Facts), file);
            products.Sum(product => product.Properties.Count).Should().Be(document.Properties.Count);
        }
    }

    [Theory]
    [InlineData("raw-material", "Bar stock")]
    [InlineData("material-name", "AlMg3")]
    public void A_material_is_a_property_or_what_the_part_is_made_from(string file, string name)
    {
        var material = StepDocument.Load(Repository.Case($"reported/{file}.step")).Product("Block").Material;

        (material.Name, material.DensityInKgPerM3).Should().Be((name, null));
    }

    [Theory]
    [InlineData(".KILO.", "1.", "$", "-3.", "7850.")]
    [InlineData(".KILO.", "1.", ".MILLI.", "-3.", "7.85E-6")]
    [InlineData(".KILO.", "1.", "$", "3.", "7850.")]
    [InlineData("$", "1.", ".CENTI.", "3.", "7.85")]
    [InlineData("$", "3.", ".CENTI.", "2.", "7.85")]
    public void A_density_is_right_whatever_the_exponents(
        string massPrefix, string massPower, string lengthPrefix, string lengthPower, string number)
    {
        var document = Stand.And($"""
            #901=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT({massPrefix},.GRAM.));
            #902=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({lengthPrefix},.METRE.));
            #903=DERIVED_UNIT_ELEMENT(#901,{massPower});
            #904=DERIVED_UNIT_ELEMENT(#902,{lengthPower});
            #905=DERIVED_UNIT((#904,#903));
            #906=MEASURE_REPRESENTATION_ITEM('',POSITIVE_RATIO_MEASURE({number}),#905);
            #907=REPRESENTATION('density',(#906),#23);
            #908=SHAPE_ASPECT('','',#12,.F.);
            #909=PROPERTY_DEFINITION('material_property','',#908);
            #910=PROPERTY_DEFINITION_REPRESENTATION(#909,#907);
            """);

        document.Product("Block").Material.DensityInKgPerM3.Should().Be(7850);
        document.Product("Stand").Material.Should().BeNull();
    }

    [SharedFact]
    public void The_density_of_a_raw_material_is_converted_from_pounds_and_inches()
    {
        var file = Directory.GetFiles(Corpus.PathOf(""), "ideas-ap214-in*.st*p").Single();

        var material = StepDocument.Load(file).All<Product>().Single(product => product.Id == "bolt").Material;

        material.Name.Should().Be("Greek Ascoloy");
        material.DensityInKgPerM3.Should().BeApproximately(0.285230375059732 * 0.4536 / Math.Pow(0.0254, 3), 1e-6);
    }

    private sealed record Expected(Material[] Materials, Attribute[] Attributes);

    private sealed record Material(long Product, string Name, double DensityInKgPerM3);

    private sealed record Attribute(long Instance, long Product, string Name, JsonElement Value)
    {
        public (long, long, string, double?, string) Facts => Value.ValueKind == JsonValueKind.Number
            ? (Instance, Product, Name, Value.GetDouble(), null)
            : (Instance, Product, Name, null, Value.GetString());
    }
}
