using StepModules.Arm;
using StepModules.Arm.Measures;
using StepModules.Arm.Placements;

namespace StepModules.Tests.Mapping;

internal sealed partial class ArmFactory
{
    /// <summary>Representations that must be added too, since an item or a context is invalid outside one.</summary>
    public List<Representation> Hosts { get; } = [];

    public void Host(ArmObject subject)
    {
        if (subject is DetailedGeometricModelElement element)
            Hosts.Add(new GeometricModel { ContextOfItems = Space(DimensionOf(element)), Items = { element } });
        else if (subject is MappingBasedTemplateInstance copy)
            Host(Space(3), copy);
        else if (subject is NumericalItemWithGlobalUnit value)
            Host(WithMeasures(new NumericalRepresentationContext(), 1), value);
        else if (subject is RepresentationItem item)
            Host(Any<RepresentationContext>(), item);
        else if (subject is RepresentationContext context)
            Host(context, Any<StringRepresentationItem>());

        void Host(RepresentationContext inContext, RepresentationItem held) =>
            Hosts.Add(new Representation { Name = "", ContextOfItems = inContext, Items = { held } });
    }

    private static int DimensionOf(DetailedGeometricModelElement element) => element switch
    {
        CartesianPoint point => point.Coordinates.Count,
        Direction direction => direction.Coordinates.Count,
        AxisPlacement placement => placement.Origin!.Coordinates.Count,
        _ => element is CartesianTransformation2d ? 2 : 3,
    };

    private ArmObject? MakeRepresentation(string entity) => entity switch
    {
        "Representation" => Fill(
            new Representation
            {
                Id = Maybe(),
                Name = Text(),
                Description = Maybe(),
                ContextOfItems = Any<RepresentationContext>(),
            },
            representation => representation.Items,
            Any<StringRepresentationItem>),
        "Representation_context" => new RepresentationContext { Id = Text(), Kind = Text() },
        "Numerical_representation_context" => WithMeasures(new NumericalRepresentationContext(), random.Next(1, 4)),
        "Geometric_coordinate_space" => Space(random.Next(1, 4)),
        "String_representation_item" => new StringRepresentationItem { Name = Maybe(), StringValue = Text() },
        "Representation_relationship" => new RepresentationRelationship
        {
            RelationType = Text(),
            Description = Text(),
            Rep1 = Any<Representation>(),
            Rep2 = Any<Representation>(),
        },
        "Geometric_model" => Model(random.Next(2, 4)),
        "Cartesian_point" => Point(random.Next(1, 4)),
        "Direction" => AnyDirection(random.Next(2, 4)),
        "Axis_placement" => Placement(random.Next(2, 4)),
        "Cartesian_transformation_2d" => Transformation(2),
        "Cartesian_transformation_3d" => Transformation(3),
        _ => null,
    };

    private RepresentationItem HostedItem()
    {
        var item = Any<RepresentationItem>();
        Host(item);
        return item;
    }

    private T WithMeasures<T>(T context, int unitsAndAccuracies)
        where T : NumericalRepresentationContext
    {
        (context.Id, context.Kind) = (Text(), Text());
        if ((unitsAndAccuracies & 1) != 0)
            Fill(context, _ => context.Units, Any<Unit>);
        if ((unitsAndAccuracies & 2) != 0)
            Fill(context, _ => context.Accuracies, Any<UncertaintyWithUnit>);
        return context;
    }

    private GeometricCoordinateSpace Space(int dimension) =>
        WithMeasures(new GeometricCoordinateSpace { DimensionCount = dimension }, random.Next(4));

    private GeometricModel Model(int dimension) => Fill(
        new GeometricModel
        {
            Id = Maybe(),
            Name = Maybe(),
            ContextOfItems = Space(dimension),
            VersionId = Maybe(),
            ModelExtent = Flip() ? Positive() : null,
        },
        model => model.Items,
        () => Pick<Func<int, DetailedGeometricModelElement>>(
            Point, AnyDirection, Placement, Transformation)(dimension));

    private CartesianPoint Point(int dimension)
    {
        var point = new CartesianPoint { Name = Maybe() };
        point.Coordinates.AddRange(Enumerable.Range(0, dimension).Select(_ => Pick(0, 1, -1) * Positive()));
        return point;
    }

    private Direction AnyDirection(int dimension) =>
        Along(Maybe(), [.. Enumerable.Range(0, dimension).Select(_ => Pick(1, -1) * (random.NextDouble() + 0.1))]);

    private static Direction Along(string? name, double[] ratios)
    {
        var direction = new Direction { Name = name };
        direction.Coordinates.AddRange(ratios);
        return direction;
    }

    // Only perpendicular unit axes survive, since the MIM stores z rather than y.
    private AxisPlacement Placement(int dimension)
    {
        var (sin, cos) = Math.SinCos(random.NextDouble() * 6);
        var (tiltSin, tiltCos) = dimension == 2 ? (0, 1) : Math.SinCos(random.NextDouble() * 6);
        return new()
        {
            Name = Maybe(),
            Origin = Point(dimension),
            XAxis = Along(null, new[] { cos, sin, 0 }[..dimension]),
            YAxis = Along(null, new[] { -sin * tiltCos, cos * tiltCos, tiltSin }[..dimension]),
        };
    }

    private DetailedGeometricModelElement Transformation(int dimension) => dimension == 2
        ? new CartesianTransformation2d
        {
            Name = Maybe(),
            Translation = Point(2),
            MultiplicationMatrix = { AnyDirection(2), AnyDirection(2) },
        }
        : new CartesianTransformation3d
        {
            Translation = Point(3),
            MultiplicationMatrix = { AnyDirection(3), AnyDirection(3), AnyDirection(3) },
        };
}
