using System.Text.Json.Nodes;
using StepModules.Arm;
using StepModules.Arm.Approvals;
using StepModules.Arm.Assemblies;
using StepModules.Arm.Dates;
using StepModules.Arm.Files;
using StepModules.Arm.IndependentProperties;
using StepModules.Arm.Measures;
using StepModules.Arm.Parts;
using StepModules.Arm.PartViews;
using StepModules.Arm.People;
using StepModules.Arm.Placements;
using StepModules.Arm.Properties;
using StepModules.Arm.Shapes;
using StepModules.Arm.ValidationProperties;
using StepModules.Arm.Views;

namespace StepModules.Tests.Mapping;

/// <summary>The modules of product structure and data find their objects in what exporters write.</summary>
public class RealProductDataTests
{
    public static TheoryData<string> Files =>
    [
        .. from folder in (string[])["corpus", "assemblies"]
           from path in Directory.GetFiles(Repository.Shared(folder), "*.st*p", SearchOption.AllDirectories)
           select Path.GetRelativePath(Repository.Shared(""), path),
    ];

    [SharedTheory]
    [MemberData(nameof(Files))]
    public void Each_record_of_product_data_is_an_object(string file)
    {
        var document = StepDocument.Load(Repository.Shared(file));

        ShouldMatch<ProductViewDefinition, Mim.Structure.ProductDefinition>(document);
        ShouldMatch<NextAssemblyUsage, Mim.Structure.NextAssemblyUsageOccurrence>(document);
        ShouldMatch<ItemShape, Mim.Properties.ProductDefinitionShape>(document);
        ShouldMatch<ShapeElement, Mim.Properties.ShapeAspect>(document);
        ShouldMatch<ContextualShapeRepresentationInclusion, Mim.Properties.ContextDependentShapeRepresentation>(
            document);
        ShouldMatch<IndependentProperty, Mim.Properties.GeneralProperty>(document);
        ShouldMatch<NumericalItemWithUnit, Mim.MeasureRepresentationItem>(document);
        ShouldMatch<DigitalFile, Mim.Files.DocumentFile>(document);
        ShouldMatch<Person, Mim.Management.Person>(document);
        ShouldMatch<ArmDateTime, Mim.Management.DateAndTime>(document);
        ShouldMatch<ApprovingPersonOrganization, Mim.Management.ApprovalPersonOrganization>(document);
        document.All<AppliedIndependentProperty>().Should()
            .HaveSameCount(document.All<Mim.Properties.GeneralPropertyAssociation>());
        document.All<Approval>().Where(approval => approval.ActualDate is not null).Should()
            .HaveSameCount(document.All<Mim.Management.ApprovalDateTime>());
    }

    [SharedTheory]
    [MemberData(nameof(Files))]
    public void Components_are_parts_and_are_placed_in_their_parents(string file)
    {
        var document = StepDocument.Load(Repository.Shared(file));

        foreach (var inclusion in document.All<ContextualShapeRepresentationInclusion>())
        {
            var usage = inclusion.ContextualShape!.DescribedElement!;
            usage.RelatedView.Should().BeOfType<PartViewDefinition>();
            GeometryOf(usage.RelatingView!).Should().Contain(inclusion.ContextRepresentation);
            GeometryOf(usage.RelatedView!).Should().Contain(inclusion.PositionedRepresentation);
            inclusion.Placement1!.Origin!.Coordinates.Should().HaveCount(3);
        }

        IEnumerable<Representation?> GeometryOf(ProductViewDefinition view) =>
            from link in document.All<ShapeDescriptionAssociation>()
            where link.RepresentedCharacteristic?.As<ItemShape>()?.DescribedElement?.As<ProductViewDefinition>() == view
            select link.Representation;
    }

    [SharedTheory]
    [InlineData("solidworks-1", true)]
    [InlineData("creo-1", false)]
    public void An_assembly_has_the_parts_that_an_independent_reader_finds(string name, bool isReversed)
    {
        var document = StepDocument.Load(Repository.Shared($"assemblies/{name}.step"));
        var expected = JsonNode.Parse(File.ReadAllText(Repository.Shared($"assemblies/{name}.expected.json")))!;

        document.All<NextAssemblyUsage>()
            .Select(usage => (usage.Instance!.Number, usage.RelatedView!.DefinedVersion!.OfProduct!.Instance!.Number))
            .Should().BeEquivalentTo(expected["occurrences"]!.AsArray()
                .Select(node => ((long)node!["path"]!.AsArray()[^1]!, (long)node["product"]!)).Distinct());
        document.All<ArmPart>().Should().HaveSameCount(document.All<Product>());
        document.All<ContextualShapeRepresentationInclusion>().Should().NotBeEmpty()
            .And.OnlyContain(inclusion => inclusion.IsReversed == isReversed);
    }

    [SharedFact]
    public void Validation_properties_are_read_where_they_are_linked_like_geometry()
    {
        var properties = StepDocument.Load(Repository.Shared("assemblies/other-1.step"))
            .All<GeometricValidationProperty>().ToList();

        properties.Count(property => property.Instance!.Is("shape_definition_representation")).Should().Be(27);
        properties.Should().OnlyContain(property => property.PropertyValues.Count == 1);
        properties.Count(property => property.ValidatedElement!.As<ItemShape>() is not null).Should().Be(12);
        properties.Count(property => property.ValidatedElement!.As<ShapeElement>() is not null).Should().Be(15);
    }

    private static void ShouldMatch<TArm, TMim>(StepDocument document)
        where TArm : ArmObject
        where TMim : MimEntity => document.All<TArm>().Select(arm => arm.Instance!.Number)
        .Should().Equal(document.All<TMim>().Select(mim => mim.Instance.Number), typeof(TArm).Name);
}
