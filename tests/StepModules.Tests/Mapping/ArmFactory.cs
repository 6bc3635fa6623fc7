using StepModules.Arm;

namespace StepModules.Tests.Mapping;

/// <summary>Builds random valid ARM objects, clear of what the mapping is documented to lose.</summary>
internal sealed partial class ArmFactory(Random random)
{
    private static readonly string[] Fragments =
        ["", "a", "it's", "C:\\new", "Слой", "加工", "𠮷", "#7;", "/*", "\n", " "];

    private int _serial;

    /// <summary>An object that is exactly of the named entity.</summary>
    public ArmObject Make(string entity) => entity switch
    {
        "Colour" => new Colour { Name = Text() },
        "Externally_defined_colour" => new ExternallyDefinedColour { Name = Text(), Source = Text() },
        "Pre_defined_colour" => new PreDefinedColour { Name = Pick("red", "green", "blue", "cyan", "black") },
        "User_defined_colour" => new UserDefinedColour
        {
            Name = Text(),
            Red = random.NextDouble(),
            Green = Pick(0.0, 1.0),
            Blue = random.NextDouble(),
        },
        "Curve_appearance" =>
            new CurveAppearance { Width = Positive(), Font = Any<CurveFont>(), Colour = Any<Colour>() },
        "Curve_font" => new CurveFont { CurveFontName = Text() },
        "Curve_font_pattern" => new CurveFontPattern { OnSegment = Positive(), OffSegment = Positive() },
        "Predefined_curve_font" => new PredefinedCurveFont { CurveFontName = Pick("chain", "dotted", "continuous") },
        "Externally_defined_curve_font" =>
            new ExternallyDefinedCurveFont { CurveFontName = Text(), CurveFontReference = Text() },
        "User_defined_curve_font" => Fill(
            new UserDefinedCurveFont { CurveFontName = Text(), SegmentSymbol = Any<GeometricModel>() },
            font => font.Pattern,
            Any<CurveFontPattern>),
        "Surface_colour" => new SurfaceColour { Side = Side(), AssignedColour = Any<Colour>() },
        "Surface_appearance_wireframe" => Wireframe(),
        "Boundary_curve_appearance" => new BoundaryCurveAppearance { Style = Any<CurveAppearance>() },
        "Control_grid_appearance" => new ControlGridAppearance { Style = Any<CurveAppearance>() },
        "Segmentation_curve_appearance" => new SegmentationCurveAppearance { Style = Any<CurveAppearance>() },
        "Silhouette_curve_appearance" => new SilhouetteCurveAppearance { Style = Any<CurveAppearance>() },
        "Parameter_line_appearance" => new ParameterLineAppearance
        {
            Style = Any<CurveAppearance>(),
            NumberOfUCurves = random.Next(2, 5),
            NumberOfVCurves = random.Next(2, 5),
        },
        "Layer" => Fill(new Layer { Id = Text(), Description = Text() }, layer => layer.LayeredElements, HostedItem),
        _ => MakeProductData(entity) ?? MakeRepresentation(entity) ?? MakeMeasure(entity)
            ?? MakeStructure(entity) ?? MakeShape(entity) ?? MakeProperty(entity) ?? MakeFile(entity)
            ?? MakeDate(entity) ?? MakePerson(entity) ?? MakeApproval(entity)
            ?? throw new NotSupportedException($"No test builds a {entity}."),
    };

    private ArmObject? MakeProductData(string entity) => entity switch
    {
        "Product_category" => new ProductCategory { Id = Maybe(), Name = Text(), Description = Maybe() },
        "Product_category_hierarchy" =>
            new ProductCategoryHierarchy
            {
                SuperCategory = Any<ProductCategory>(),
                SubCategory = Any<ProductCategory>(),
            },
        "Product_category_assignment" =>
            Fill(new ProductCategoryAssignment { Category = Any<ProductCategory>() }, a => a.Products, Any<Product>),
        "Product" => new Product { Id = Text(), Name = Maybe(), Description = Maybe() },
        "Product_as_individual" => new ProductAsIndividual { Id = Text(), Name = Maybe(), Description = Maybe() },
        "Product_version" => new ProductVersion { Id = Text(), Description = Maybe(), OfProduct = NoPart() },
        "Product_as_planned" => new ProductAsPlanned { Id = Text(), OfProduct = Any<ProductAsIndividual>() },
        "Product_as_realized" =>
            new ProductAsRealized { Id = Text(), Description = Maybe(), OfProduct = Any<ProductAsIndividual>() },
        "Product_version_relationship" => new ProductVersionRelationship
        {
            RelationType = Text(),
            Description = Maybe(),
            RelatingVersion = Any<ProductVersion>(),
            RelatedVersion = Any<ProductVersion>(),
        },
        "Containment_of_individual_product" => new ContainmentOfIndividualProduct
        {
            RelationType = Text(),
            Description = Maybe(),
            RelatingVersion = Any<ProductAsIndividualVersion>(),
            RelatedVersion = Any<ProductAsIndividualVersion>(),
        },
        _ => null,
    };

    private SurfaceAppearanceWireframe Wireframe()
    {
        var wireframe = new SurfaceAppearanceWireframe { Side = Side() };
        var kinds = Concrete<SurfaceRelatedCurveAppearance>();
        random.Shuffle(kinds);
        wireframe.Styles.AddRange(
            kinds.Take(random.Next(1, 6)).Select(kind => (SurfaceRelatedCurveAppearance)Make(kind)));
        return wireframe;
    }

    private static string[] Concrete<T>() =>
    [
        .. ArmText.Entities.Where(known => !known.Entity.IsAbstract && known.Class.IsAssignableTo(typeof(T)))
            .Select(known => known.Entity.Name),
    ];

    private T Any<T>()
        where T : ArmObject => (T)Make(Pick(Concrete<T>()));

    private T Fill<T, TMember>(T owner, Func<T, StepList<TMember>> list, Func<TMember> member)
    {
        for (var count = random.Next(1, 4); count > 0; count--)
            list(owner).Add(member());
        return owner;
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private bool Flip() => random.Next(2) == 0;

    private string Side() => Pick("positive", "negative", "both");

    private string Text() => Pick(Fragments) + Pick(Fragments) + (Flip() ? "" : $"{_serial++}");

    private string? Maybe() => Flip() ? Text() : null;

    private double Positive() => (random.NextDouble() + 0.01) * Math.Pow(10, random.Next(-12, 12));
}
