using StepModules.Arm;
using StepModules.Arm.ExternalItems;
using StepModules.Arm.Files;
using StepModules.Arm.IndependentProperties;
using StepModules.Arm.Measures;
using StepModules.Arm.Properties;
using StepModules.Arm.Shapes;
using StepModules.Arm.ValidationProperties;
using StepModules.Arm.ViewRelationships;
using StepModules.Arm.Views;

namespace StepModules.Tests.Mapping;

internal sealed partial class ArmFactory
{
    private ArmObject? MakeProperty(string entity) => entity switch
    {
        "Independent_property" => new IndependentProperty { Id = Text(), PropertyType = Text(), Description = Maybe() },
        "Independent_property_relationship" => new IndependentPropertyRelationship
        {
            RelationType = Text(),
            Description = Maybe(),
            Relating = Any<IndependentProperty>(),
            Related = Any<IndependentProperty>(),
        },
        "Assigned_property" => Assigned<AssignedProperty>(Text()),
        "Applied_independent_property" => Applied(Any<IndependentProperty>()),
        "Property_representation" => Valued<PropertyRepresentation>(Any<AssignedProperty>()),
        "Geometric_validation_property" => Valued<GeometricValidationProperty>(
            Assigned<AssignedProperty>(Pick("geometric validation property", "geometric_validation_property"))),
        "Numerical_item_with_global_unit" => new NumericalItemWithGlobalUnit
        {
            Name = Maybe(),
            ValueComponent = Any<ValueWithUnit>().ValueComponent,
        },
        "Numerical_item_with_unit" => AsItem(Any<ValueWithUnit>()),
        _ => null,
    };

    private ArmObject? MakeFile(string entity) => entity switch
    {
        "Digital_file" => new DigitalFile { Id = Text(), Version = Maybe(), ContainedDataType = Text() },
        "Hardcopy" => new Hardcopy { Id = Text(), Version = Maybe(), ContainedDataType = Text() },
        "External_source_identification" => Sourced(new ExternalSourceIdentification(), Flip()),
        "External_item_identification" => Sourced(new ExternalItemIdentification { ExternalId = $"a{Text()}" }, false),
        "File_location_identification" => Sourced(new FileLocationIdentification { ExternalId = $"a{Text()}" }, true),
        _ => null,
    };

    private T Assigned<T>(string name)
        where T : AssignedProperty, new() => new()
        {
            Id = Maybe(),
            Name = name,
            Description = Maybe(),
            DescribedElement = random.Next(7) switch
            {
                0 => Any<ArmFile>(),
                1 => Any<ItemShape>(),
                2 => Any<ProductViewDefinition>(),
                3 => Any<ShapeElement>(),
                4 => Any<ShapeElementRelationship>(),
                5 => Any<ViewDefinitionRelationship>(),
                _ => Any<CharacterizableObject>(),
            },
        };

    private AppliedIndependentProperty Applied(IndependentProperty kind)
    {
        var property = Assigned<AppliedIndependentProperty>(kind.PropertyType);
        property.BaseIndependentProperty = kind;
        return property;
    }

    private T Valued<T>(AssignedProperty property)
        where T : PropertyRepresentation, new() =>
        new() { Property = property, Rep = Any<Representation>(), Description = Maybe(), Role = Maybe() };

    private NumericalItemWithUnit AsItem(ValueWithUnit value) =>
        new() { Name = Maybe(), Unit = value.Unit, ValueComponent = value.ValueComponent };

    private T Sourced<T>(T identification, bool isOfFile)
        where T : ExternalSourceIdentification
    {
        (identification.SourceId, identification.SourceType, identification.Description) = (Text(), Text(), Maybe());
        identification.Item = isOfFile
            ? Any<ArmFile>()
            : Pick<ExternalIdentificationItem>(Any<Product>(), Any<ProductVersion>(), Any<ProductViewDefinition>());
        return identification;
    }
}
