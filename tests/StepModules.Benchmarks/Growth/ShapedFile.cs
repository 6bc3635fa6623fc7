using System.Globalization;
using System.Text;

namespace StepModules.Benchmarks.Growth;

/// <summary>Writes the records of parts, assemblies and styles, and numbers them as it goes.</summary>
internal sealed class ShapedFile
{
    private readonly StringBuilder _records = new();
    private readonly string _units;
    private readonly string _definitionContext;
    private int _count;

    public ShapedFile()
    {
        var application = Add($"APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        Add($"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})");
        ProductContext = Add($"PRODUCT_CONTEXT('',{application},'mechanical')");
        _definitionContext = Add($"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')");
        _units = List([
            Add($"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
            Add($"(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
        ]);
    }

    public string ProductContext { get; }

    public List<string> Products { get; } = [];

    public static string List(IEnumerable<string> members) => $"({string.Join(',', members)})";

    public static List<T> Times<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    /// <summary>Returns the reference to the new record.</summary>
    public string Add(FormattableString record)
    {
        var name = FormattableString.Invariant($"#{++_count}");
        _records.Append(name).Append('=').Append(record.ToString(CultureInfo.InvariantCulture)).Append(";\n");
        return name;
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n" +
        "FILE_NAME('shaped','2026-01-01T00:00:00',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\n" +
        $"ENDSEC;\nDATA;\n{_records}ENDSEC;\nEND-ISO-10303-21;\n");

    public string Context() =>
        Add($"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT({_units})REPRESENTATION_CONTEXT('',''))");

    public string Axes(int x = 0) => Add($"AXIS2_PLACEMENT_3D('',{Point(x, 0)},$,$)");

    public string Face(int x)
    {
        string[] corners = [Point(x, 0), Point(x + 1, 0), Point(x, 1)];
        var bound = Add($"FACE_OUTER_BOUND('',{Add($"POLY_LOOP('',{List(corners)})")},.T.)");
        var plane = Add($"PLANE('',{Add($"AXIS2_PLACEMENT_3D('',{corners[0]},$,$)")})");
        return Add($"FACE_SURFACE('f{x}',({bound}),{plane},.T.)");
    }

    public string Solid(List<string> faces) =>
        Add($"MANIFOLD_SOLID_BREP('body',{Add($"CLOSED_SHELL('',{List(faces)})")})");

    /// <summary>A surface style usage, of another colour for each shade.</summary>
    public string Usage(int shade)
    {
        var (red, green, blue) = (shade % 251 / 251.0, shade / 251 % 251 / 251.0, shade / 63001 / 251.0);
        var colour = Add($"FILL_AREA_STYLE_COLOUR('',{Add($"COLOUR_RGB('',{red:F6},{green:F6},{blue:F6})")})");
        var fill = Add($"SURFACE_STYLE_FILL_AREA({Add($"FILL_AREA_STYLE('',({colour}))")})");
        return Add($"SURFACE_STYLE_USAGE(.BOTH.,{Add($"SURFACE_SIDE_STYLE('',({fill}))")})");
    }

    public string Assignment(int shade) => Add($"PRESENTATION_STYLE_ASSIGNMENT(({Usage(shade)}))");

    public string Style(string item, int shade) => Add($"STYLED_ITEM('',({Assignment(shade)}),{item})");

    public void Present(IEnumerable<string> styles, string context) =>
        Add($"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',{List(styles)},{context})");

    /// <summary>A product whose shape has axes and some items.</summary>
    public Piece Product(string name, IEnumerable<string> items, string? context = null)
    {
        Products.Add(Add($"PRODUCT('{name}','{name}',$,({ProductContext}))"));
        var version = Add($"PRODUCT_DEFINITION_FORMATION('',$,{Products[^1]})");
        var definition = Add($"PRODUCT_DEFINITION('design',$,{version},{_definitionContext})");
        var axes = Axes();
        context ??= Context();
        var shape = Add($"SHAPE_REPRESENTATION('{name}',{List(items.Prepend(axes))},{context})");
        Add($"SHAPE_DEFINITION_REPRESENTATION({Add($"PRODUCT_DEFINITION_SHAPE('',$,{definition})")},{shape})");
        return new(definition, shape, axes, context);
    }

    public Piece Part(string name, int faceCount, string? context = null)
    {
        var faces = Times(faceCount, Face);
        var solid = Solid(faces);
        return Product(name, [solid], context) with { Solid = solid, Faces = faces };
    }

    public Piece Assembly(string name, List<Piece> components, bool isMapped = false)
    {
        var axes = Times(components.Count, Axes);
        var maps = components.Distinct().Where(_ => isMapped)
            .ToDictionary(one => one, one => Add($"REPRESENTATION_MAP({one.Axes},{one.Shape})"));
        var copies = Times(isMapped ? axes.Count : 0, i => Add($"MAPPED_ITEM('',{maps[components[i]]},{axes[i]})"));
        var whole = Product(name, axes.Concat(copies));
        return whole with { Places = Times(components.Count, Place) };

        (string, string) Place(int i)
        {
            var part = components[i];
            var usage = Add($"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{i}','o{i}',$,{whole.Definition},{part.Definition},$)");
            var shape = Add($"PRODUCT_DEFINITION_SHAPE('',$,{usage})");
            if (isMapped)
                Describe(shape, copies[i], whole.Context);
            else
                Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({Link(part, whole, axes[i])},{shape})");
            return (shape, axes[i]);
        }
    }

    /// <summary>Gives a usage's shape a representation of one item, and returns that.</summary>
    public string Describe(string shape, string item, string context)
    {
        var representation = Add($"SHAPE_REPRESENTATION('',({item}),{context})");
        Add($"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})");
        return representation;
    }

    private string Point(int x, int y) => Add($"CARTESIAN_POINT('',({x}.,{y}.,0.))");

    private string Link(Piece part, Piece whole, string axes)
    {
        var move = Add($"ITEM_DEFINED_TRANSFORMATION('',$,{part.Axes},{axes})");
        var rest = $"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})SHAPE_REPRESENTATION_RELATIONSHIP()";
        return Add($"(REPRESENTATION_RELATIONSHIP('',$,{part.Shape},{whole.Shape}){rest})");
    }

    /// <summary>The references to the records of a part or an assembly.</summary>
    internal sealed record Piece(string Definition, string Shape, string Axes, string Context)
    {
        public string Solid { get; init; } = "";

        public List<string> Faces { get; init; } = [];

        public List<(string Shape, string Axes)> Places { get; init; } = [];
    }
}
