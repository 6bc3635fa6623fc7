using StepModules.Arm;

namespace StepModules.Tests.Rules;

/// <summary>An object that keeps a rule, and one that breaks it with the given message.</summary>
internal sealed record ArmRuleCase(string Rule, string Message, Func<ArmObject> Passing, Func<ArmObject> Breaking);

internal static partial class ArmRuleCases
{
    public static IReadOnlyList<ArmRuleCase> All { get; } =
    [
        Case("pre_defined_colour.wr1", "named 'teal'", "cyan", "teal", name => new PreDefinedColour { Name = name }),
        Case("user_defined_colour.wr1", "red is -0.5", 0, -0.5, red => Colour(red, 0, 0)),
        Case("user_defined_colour.wr2", "green is 255", 1, 255.0, green => Colour(0, green, 0)),
        Case("user_defined_colour.wr3", "blue is 1.5", 1, 1.5, blue => Colour(0, 0, blue)),
        Case("predefined_curve_font.wr1", "named 'wavy'", "dotted", "wavy",
            name => new PredefinedCurveFont { CurveFontName = name }),

        Case("axis_placement.wr1", "origin has 1 coordinates", 2, 1, size => Placement(size, 2, 2)),
        Case("axis_placement.wr2", "x axis has 2 coordinates", 3, 2, size => Placement(3, size, 3)),
        Case("axis_placement.wr3", "y axis has 3 coordinates", 2, 3, size => Placement(2, 2, size)),
        Case("cartesian_transformation_2d.wr1", "first direction has 3", 2, 3, size => InPlane(size, 2, 2)),
        Case("cartesian_transformation_2d.wr2", "second direction has 3", 2, 3, size => InPlane(2, size, 2)),
        Case("cartesian_transformation_2d.wr3", "translation has 3", 2, 3, size => InPlane(2, 2, size)),
        Case("cartesian_transformation_3d.wr1", "first direction has 2", 3, 2, size => InSpace(size, 3, 3, 3)),
        Case("cartesian_transformation_3d.wr2", "second direction has 2", 3, 2, size => InSpace(3, size, 3, 3)),
        Case("cartesian_transformation_3d.wr3", "third direction has 2", 3, 2, size => InSpace(3, 3, size, 3)),
        Case("cartesian_transformation_3d.wr4", "translation has 2", 3, 2, size => InSpace(3, 3, 3, size)),
        Case("geometric_coordinate_space.wr1", "dimensions is 0", 1, 0, dimensions => Model(dimensions)),

        Case("representation.wr1", "has no name", "", null, Notes),
        new("representation.wr1", "has no name", () => Model(3), () => Notes(null)),
        Case("representation_relationship.wr1", "no relation type", "", null, type => Relationship(type, "")),
        Case("representation_relationship.wr2", "no description", "", null, text => Relationship("", text)),

        Case("product_version_relationship.wr1", "version 'A' of 'P-100' is related to itself", false, true, Sequence),

        new("context_dependent_unit.wr1", "has no name",
            () => new ContextDependentUnit { Name = "parts", SiUnit = false },
            () => new ContextDependentUnit { SiUnit = false }),
        new("conversion_based_unit.wr1", "has no name",
            () => new ConversionBasedUnit { Name = "hour", SiUnit = false, ConversionFactor = Hour(Second()) },
            () => new ConversionBasedUnit { SiUnit = false, ConversionFactor = Hour(Second()) }),
        new("duration.wr1", "'metre' is not a unit of time",
            () => Hour(Second()),
            () => Hour(new LengthUnit { Name = "metre", SiUnit = true })),

        .. ProductData(),
    ];

    private static ArmRuleCase Case<T>(string rule, string message, T passing, T breaking, Func<T, ArmObject> make) =>
        new(rule, message, () => make(passing), () => make(breaking));

    private static UserDefinedColour Colour(double red, double green, double blue) =>
        new() { Name = "", Red = red, Green = green, Blue = blue };

    private static CartesianPoint Point(int size)
    {
        var point = new CartesianPoint();
        for (var i = 0; i < size; i++)
            point.Coordinates.Add(0);
        return point;
    }

    private static Direction Axis(int index, int size)
    {
        var direction = new Direction();
        for (var i = 0; i < size; i++)
            direction.Coordinates.Add(i == index ? 1 : 0);
        return direction;
    }

    private static AxisPlacement Placement(int origin, int x, int y) =>
        new() { Origin = Point(origin), XAxis = Axis(0, x), YAxis = Axis(1, y) };

    private static CartesianTransformation2d InPlane(int x, int y, int origin) =>
        new() { MultiplicationMatrix = { Axis(0, x), Axis(1, y) }, Translation = Point(origin) };

    private static CartesianTransformation3d InSpace(int x, int y, int z, int origin) =>
        new() { MultiplicationMatrix = { Axis(0, x), Axis(1, y), Axis(2, z) }, Translation = Point(origin) };

    // It has no name, which only a subtype of Representation may omit.
    private static GeometricModel Model(int dimensions) => new()
    {
        ContextOfItems = new GeometricCoordinateSpace { Id = "", Kind = "", DimensionCount = dimensions },
        Items = { Point(Math.Max(dimensions, 1)) },
    };

    private static Representation Notes(string name) => new()
    {
        Name = name,
        ContextOfItems = new RepresentationContext { Id = "", Kind = "" },
        Items = { new StringRepresentationItem { StringValue = "anodised" } },
    };

    private static RepresentationRelationship Relationship(string type, string description) =>
        new() { RelationType = type, Description = description, Rep1 = Notes(""), Rep2 = Notes("") };

    private static ProductVersionRelationship Sequence(bool toItself)
    {
        var first = new ProductVersion { Id = "A", OfProduct = new Product { Id = "P-100" } };
        var next = toItself ? first : new ProductVersion { Id = "B", OfProduct = first.OfProduct };
        return new() { RelationType = "sequence", RelatingVersion = first, RelatedVersion = next };
    }

    private static TimeUnit Second() => new() { Name = "second", SiUnit = true };

    private static Duration Hour(Unit unit) =>
        new() { Unit = unit, ValueComponent = MeasureValue.FromAnyNumberValue(3600) };
}
