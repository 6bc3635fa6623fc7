namespace StepModules.Editing;

/// <summary>What an instance is to a part's shape and its styles. <c>schemas/tables/kinds.tsv</c> names most.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Face = 1,

    /// <summary>What holds faces without being a solid: a shell, a surface model, or a face turned over.</summary>
    Shell = 1 << 1,
    Solid = 1 << 2,
    Curve = 1 << 3,
    Tessellated = 1 << 4,

    /// <summary>Anything that can be a part of an item.</summary>
    Element = 1 << 5,
    Representation = 1 << 6,
    MappedItem = 1 << 7,
    StyledItem = 1 << 8,
    Group = 1 << 9,

    /// <summary>An invisibility for one drawing or saved view.</summary>
    HiddenInOneView = 1 << 10,
    LayerUsage = 1 << 11,

    /// <summary>A representation that is geometry itself, such as a curve in a surface's parameters.</summary>
    Definitional = 1 << 12,

    /// <summary>A geometric set, whose members are what counts.</summary>
    Set = 1 << 13,

    /// <summary>A bounded surface, which is a face and a sheet where it stands alone.</summary>
    Surface = 1 << 14,
    SurfaceModel = 1 << 15,
    Edge = 1 << 16,

    /// <summary>What lies between a face and its edges: a bound, a loop, or an edge turned round.</summary>
    Boundary = 1 << 17,

    /// <summary>What holds edges that bound no face.</summary>
    Wireframe = 1 << 18,

    /// <summary>A representation that accompanies a shape and is no part of it, such as a saved view.</summary>
    Auxiliary = 1 << 19,

    /// <summary>A face or shell that stands for another, perhaps turned over.</summary>
    Oriented = 1 << 20,
    Topology = 1 << 24,
    Point = 1 << 25,
    /// <summary>What makes a product, its shape or its place, by referring to other things.</summary>
    Structure = 1 << 26,

    /// <summary>An item that holds a property's value.</summary>
    Value = 1 << 27,

    /// <summary>A layer or a category.</summary>
    Listing = 1 << 28,

    Body = Shell | Solid,
}
