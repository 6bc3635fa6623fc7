using static StepModules.Benchmarks.Growth.ShapedFile;

namespace StepModules.Benchmarks.Growth;

/// <summary>The shapes of data that users bring. Each is large in one way.</summary>
internal enum Shape
{
    /// <summary>One solid of many faces.</summary>
    Solid,

    /// <summary>That solid, with another colour on each face.</summary>
    Colours,

    /// <summary>That solid, with one style assignment that every face has.</summary>
    SameColour,

    /// <summary>The same, with every face in one invisibility.</summary>
    Hidden,

    /// <summary>That solid, with a layer for each face.</summary>
    ManyLayers,

    /// <summary>The same, with one id for all the layers.</summary>
    SameLayerId,

    /// <summary>That solid, with one layer of all faces.</summary>
    OneLayer,

    /// <summary>One part of many solids, each in a linked representation.</summary>
    Bodies,

    /// <summary>A mesh of many faces that share one list of points.</summary>
    Mesh,

    /// <summary>One part, placed many times.</summary>
    Flat,

    /// <summary>The same, by mapped items.</summary>
    Mapped,

    /// <summary>The same as <see cref="Flat"/>, with a style for each place.</summary>
    FlatStyled,

    /// <summary>The same as <see cref="Flat"/>, with a colour on one face, which no style of a place covers.</summary>
    FlatMarked,

    /// <summary>An assembly of many different coloured parts, all in one category.</summary>
    Parts,

    /// <summary>The same, with one context for all the parts.</summary>
    OneContext,

    /// <summary>The same as <see cref="Parts"/>, placed twice in another assembly.</summary>
    PartsTwice,

    /// <summary>Many levels, each of which uses the next once.</summary>
    Deep,

    /// <summary>The same, by mapped items.</summary>
    DeepMapped,

    /// <summary>Many levels, each of which uses the next twice.</summary>
    Doubling,

    /// <summary>Many categories under one, with a product each.</summary>
    WideCategories,

    /// <summary>Many categories, each under the one before.</summary>
    DeepCategories,

    /// <summary>Many levels of two categories, each under both of the level before.</summary>
    CrossedCategories,

    /// <summary>Many individuals, each inside the one before.</summary>
    Chain,

    /// <summary>Many parts whose names are not in the standard's escapes, with a person and a path each.</summary>
    Names,
}

internal static class ShapedData
{
    public static byte[] Write(Shape shape, int size)
    {
        var file = new ShapedFile();
        Action<ShapedFile, Shape, int> write = shape switch
        {
            Shape.Bodies => Bodies,
            Shape.Mesh => Mesh,
            Shape.Flat or Shape.Mapped or Shape.FlatStyled or Shape.FlatMarked => Flat,
            Shape.Parts or Shape.OneContext or Shape.PartsTwice => Parts,
            Shape.Deep or Shape.DeepMapped or Shape.Doubling => Deep,
            Shape.WideCategories or Shape.DeepCategories or Shape.CrossedCategories => Categories,
            Shape.Chain => Chain,
            Shape.Names => Names,
            _ => Solid,
        };
        write(file, shape, size);
        return file.ToBytes();
    }

    private static void Solid(ShapedFile file, Shape shape, int size)
    {
        var part = file.Part("part", size);
        var (general, shared) =
            (file.Style(part.Solid, 0), shape is Shape.SameColour or Shape.Hidden ? file.Assignment(5) : null);
        var own = Times(shape == Shape.Colours || shared is not null ? size : 0, i =>
            file.Add($"OVER_RIDING_STYLED_ITEM('',({shared ?? file.Assignment(i + 1)}),{part.Faces[i]},{general})"));
        file.Present(own.Prepend(general), part.Context);
        if (shape == Shape.Hidden)
            file.Add($"INVISIBILITY({List(own)})");
        if (shape == Shape.OneLayer)
            file.Add($"PRESENTATION_LAYER_ASSIGNMENT('L0','',{List(part.Faces)})");
        for (var i = 0; i < size && shape is Shape.ManyLayers or Shape.SameLayerId; i++)
            file.Add($"PRESENTATION_LAYER_ASSIGNMENT('L{(shape == Shape.ManyLayers ? i : 0)}','',({part.Faces[i]}))");
    }

    private static void Bodies(ShapedFile file, Shape shape, int size)
    {
        var part = file.Product("weldment", []);
        for (var i = 0; i < size; i++)
        {
            var body = file.Add(
                $"ADVANCED_BREP_SHAPE_REPRESENTATION('',({file.Solid([file.Face(i)])}),{part.Context})");
            file.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{part.Shape},{body})");
        }
    }

    private static void Mesh(ShapedFile file, Shape shape, int size)
    {
        var points = Times(size + 2, i => FormattableString.Invariant($"({i}.,{i % 7}.5,{i % 11}.25)"));
        var list = file.Add($"COORDINATES_LIST('',{points.Count},{List(points)})");
        var faces = Times(
            size, i => file.Add($"TRIANGULATED_FACE('',{list},3,(),$,({i + 1},{i + 2},{i + 3}),((1,2,3)))"));
        var solid = file.Add($"TESSELLATED_SOLID('',{List(faces)},$)");
        file.Present([file.Style(solid, 0)], file.Product("mesh", [solid]).Context);
    }

    private static void Flat(ShapedFile file, Shape shape, int size)
    {
        var part = file.Part("screw", 2);
        List<string> styles = [file.Style(part.Solid, 1)];
        var top = file.Assembly("top", Times(size, _ => part), shape == Shape.Mapped);
        if (shape == Shape.FlatMarked)
            styles.Add(file.Add($"OVER_RIDING_STYLED_ITEM('',({file.Assignment(2)}),{part.Faces[0]},{styles[0]})"));
        if (shape == Shape.FlatStyled)
        {
            var usage = file.Usage(7);
            foreach (var place in top.Places)
            {
                var context = file.Describe(place.Shape, place.Axes, top.Context);
                var assignment = file.Add($"PRESENTATION_STYLE_BY_CONTEXT(({usage}),{context})");
                styles.Add(file.Add($"OVER_RIDING_STYLED_ITEM('',({assignment}),{part.Solid},{styles[0]})"));
            }
        }

        file.Present(styles, part.Context);
    }

    private static void Parts(ShapedFile file, Shape shape, int size)
    {
        var context = shape == Shape.OneContext ? file.Context() : null;
        var parts = Times(size, i => file.Part(FormattableString.Invariant($"p{i}"), 1, context));
        var styles = parts.ConvertAll(part => file.Style(part.Solid, 1));
        if (shape == Shape.PartsTwice)
            styles.AddRange(Times(size, i => file.Style(parts[i].Faces[0], 2)));
        var top = file.Assembly("top", parts);
        if (shape == Shape.PartsTwice)
            file.Assembly("pair", [top, top]);
        file.Present(styles, top.Context);
        file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,{List(file.Products)})");
    }

    private static void Deep(ShapedFile file, Shape shape, int size)
    {
        var level = file.Part("screw", 2);
        file.Present([file.Style(level.Solid, 1)], level.Context);
        for (var i = 0; i < size; i++)
        {
            var name = FormattableString.Invariant($"l{i}");
            level = file.Assembly(name, shape == Shape.Doubling ? [level, level] : [level], shape == Shape.DeepMapped);
        }
    }

    private static void Categories(ShapedFile file, Shape shape, int size)
    {
        List<string> above = [file.Add($"PRODUCT_CATEGORY('top',$)")];
        for (var i = 0; i < size; i++)
        {
            var product = file.Add($"PRODUCT('p{i}','p{i}',$,({file.ProductContext}))");
            var level = Times(shape == Shape.CrossedCategories ? 2 : 1, j =>
                file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('c{i}_{j}',$,({product}))"));
            foreach (var (parent, child) in above.SelectMany(_ => level, (parent, child) => (parent, child)))
                file.Add($"PRODUCT_CATEGORY_RELATIONSHIP('hierarchy',$,{parent},{child})");
            above = shape == Shape.WideCategories ? above : level;
        }
    }

    private static void Chain(ShapedFile file, Shape shape, int size)
    {
        var products = Times(size, i => file.Add($"PRODUCT_AS_INDIVIDUAL('t{i}','',$,({file.ProductContext}))"));
        file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('physically realized product',$,{List(products)})");
        var versions = products.ConvertAll(product => file.Add($"PRODUCT_AS_REALIZED('1',$,{product})"));
        foreach (var (outer, inner) in versions.Zip(versions.Skip(1)))
            file.Add($"CONTAINMENT_OF_INDIVIDUAL_PRODUCT('','containment',$,{outer},{inner})");
    }

    private static void Names(ShapedFile file, Shape shape, int size)
    {
        for (var i = 0; i < size; i++)
        {
            file.Add($"PERSON('{i}','Surname{i}',$,$,$,$)");
            file.Add($"PRODUCT('{i}','Träger {i}','by Surname{i} in /home/user/{i}.prt',({file.ProductContext}))");
        }
    }
}
