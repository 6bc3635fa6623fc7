namespace StepModules.Arm;

public partial class Colour
{
    /// <summary>The file's three numbers, or those of a pre-defined name; null if only a name is known.</summary>
    public Rgb? Rgb => As<UserDefinedColour>() is { } mixed
        ? new Rgb(mixed.Red, mixed.Green, mixed.Blue) is var rgb && double.IsNaN(rgb.Red + rgb.Green + rgb.Blue)
            ? null
            : rgb
        : As<PreDefinedColour>() is { } named ? StepModules.Rgb.Named(named.Name) : null;
}
