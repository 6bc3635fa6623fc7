namespace StepModules.Shapes;

/// <summary>The parts that instances play in a product's shape. Most are of entities that no module declares.</summary>
[Flags]
internal enum Roles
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
    ShapeLink = 1 << 9,
    Definition = 1 << 10,
    Property = 1 << 11,
    PropertyLink = 1 << 12,
    Aspect = 1 << 13,
    Usage = 1 << 14,
    HigherUsage = 1 << 15,
    Placement = 1 << 16,
    Body = Shell | Solid,
}
