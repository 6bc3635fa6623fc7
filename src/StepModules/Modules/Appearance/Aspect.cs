namespace StepModules.Appearance;

/// <summary>Which kind of style gives an item its colour.</summary>
internal enum Aspect
{
    Surface,
    Curve,
    Point,
}

/// <summary>A colour, with the style assignment that gives it.</summary>
internal sealed record Paint(StepInstance Assignment, StepInstance Colour, double Transparency);
