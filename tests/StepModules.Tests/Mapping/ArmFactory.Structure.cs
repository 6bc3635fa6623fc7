using StepModules.Arm;
using StepModules.Arm.Assemblies;
using StepModules.Arm.Individuals;
using StepModules.Arm.Parts;
using StepModules.Arm.PartViews;
using StepModules.Arm.Placements;
using StepModules.Arm.Shapes;
using StepModules.Arm.ViewRelationships;
using StepModules.Arm.Views;

namespace StepModules.Tests.Mapping;

// Whatever refers to a part, or to a use, is read as the subtype for that. So the supertypes here refer to neither.
internal sealed partial class ArmFactory
{
    private ArmObject? MakeStructure(string entity) => entity switch
    {
        "Part" => new ArmPart { Id = Text(), Name = Maybe(), Description = Maybe() },
        "Part_version" => new PartVersion { Id = Text(), Description = Maybe(), OfProduct = Any<ArmPart>() },
        "View_definition_context" =>
            new ViewDefinitionContext { ApplicationDomain = Text(), LifeCycleStage = Text(), Description = Text() },
        "Product_view_definition" => View<ProductViewDefinition>(Exactly<ProductVersion>("Product_version")),
        "Part_view_definition" => View<PartViewDefinition>(Any<PartVersion>()),
        "Product_as_individual_view" => View<ProductAsIndividualView>(Any<ProductAsIndividualVersion>()),
        "Product_design_to_individual" => new ProductDesignToIndividual
        {
            ProductDesign = Any<Product>(),
            IndividualProduct = Any<ProductAsIndividual>(),
        },
        "Product_design_version_to_individual" => new ProductDesignVersionToIndividual
        {
            ProductDesignVersion = Any<ProductVersion>(),
            IndividualProduct = Any<ProductAsIndividualVersion>(),
        },
        "Product_planned_to_realized" => new ProductPlannedToRealized
        {
            PlannedProduct = Any<ProductAsPlanned>(),
            RealizedProduct = Any<ProductAsRealized>(),
        },
        "View_definition_relationship" => Relating<ViewDefinitionRelationship>(),
        "View_definition_usage" => Relating<ViewDefinitionUsage>(),
        "Next_assembly_usage" => Using<NextAssemblyUsage>(),
        "Promissory_usage" => Using<PromissoryUsage>(),
        "Component_upper_level_identification" => TwoLevels(),
        _ => null,
    };

    private ArmObject? MakeShape(string entity) => entity switch
    {
        "Characterizable_object" => new CharacterizableObject { Name = Text(), Description = Maybe() },
        "Item_shape" => new ItemShape
        {
            Id = Maybe(),
            Description = Maybe(),
            DescribedElement = Pick<ShapeableItem>(
                Any<CharacterizableObject>(), Any<ProductViewDefinition>(), Relating<ViewDefinitionRelationship>()),
        },
        "Contextual_item_shape" =>
            new ContextualItemShape { Id = Maybe(), DescribedElement = Any<ViewDefinitionUsage>() },
        "Shape_element" => new ShapeElement
        {
            Id = Maybe(),
            ElementName = Text(),
            Description = Maybe(),
            ContainingShape = Any<ItemShape>(),
        },
        "Shape_element_relationship" => new ShapeElementRelationship
        {
            RelationType = Text(),
            Description = Maybe(),
            Relating = Any<ShapeElement>(),
            Related = Any<ShapeElement>(),
        },
        "Shape_description_association" => new ShapeDescriptionAssociation
        {
            RepresentedCharacteristic =
                Pick<ShapeSelect>(Any<ItemShape>(), Any<ShapeElement>(), Any<ShapeElementRelationship>()),
            Representation = Any<GeometricModel>(),
            Role = Maybe(),
            Description = Maybe(),
        },
        "Contextual_shape_representation_inclusion" => Inclusion(Placement(3), Placement(3)),
        "Mapping_based_template_instance" => Copy(Placement(3)),
        _ => null,
    };

    private T Exactly<T>(string entity)
        where T : ArmObject => (T)Make(entity);

    private Product NoPart() => Exactly<Product>(Pick("Product", "Product_as_individual"));

    private T View<T>(ProductVersion version)
        where T : ProductViewDefinition, new()
    {
        var view = new T
        {
            Id = Text(),
            Name = Maybe(),
            AdditionalCharacterization = Maybe(),
            InitialContext = Any<ViewDefinitionContext>(),
            DefinedVersion = version,
        };
        return random.Next(3) == 0 ? Fill(view, _ => view.AdditionalContexts, Any<ViewDefinitionContext>) : view;
    }

    private T Relating<T>()
        where T : ViewDefinitionRelationship, new() => new()
        {
            Id = Text(),
            RelationType = Maybe(),
            Description = Maybe(),
            RelatingView = Any<ProductViewDefinition>(),
            RelatedView = Any<ProductViewDefinition>(),
        };

    private T Using<T>()
        where T : AssemblyComponentRelationship, new()
    {
        var usage = Relating<T>();
        (usage.Quantity, usage.LocationIndicator) = (Flip() ? Any<ValueWithUnit>() : null, Maybe());
        return usage;
    }

    private ComponentUpperLevelIdentification TwoLevels()
    {
        var (upper, lower) = (Using<NextAssemblyUsage>(), Using<NextAssemblyUsage>());
        var path = Using<ComponentUpperLevelIdentification>();
        lower.RelatingView = upper.RelatedView;
        (path.RelatingView, path.RelatedView) = (upper.RelatingView, lower.RelatedView);
        (path.UpperAssemblyRelationship, path.SubAssemblyRelationship) = (upper, lower);
        return path;
    }

    private GeometricModel Holding(AxisPlacement axes) => new() { ContextOfItems = Space(3), Items = { axes } };

    private ContextualShapeRepresentationInclusion Inclusion(AxisPlacement inChild, AxisPlacement inParent) => new()
    {
        ContextualShape = Any<ContextualItemShape>(),
        Rep1 = Holding(inChild),
        Rep2 = Holding(inParent),
        Placement1 = inChild,
        Placement2 = inParent,
    };

    private MappingBasedTemplateInstance Copy(AxisPlacement origin) => new()
    {
        Name = Maybe(),
        ReplicatedModel = Holding(origin),
        Source = origin,
        Target = Flip() ? Placement(3) : Transformation(3),
    };
}
