using System.Drawing;
using StepModules.Arm;
using StepModules.Cli.Display;

namespace StepModules.Cli.Inspection;

/// <summary>A colour as a person sees it listed: those with one name and the same bytes are equal.</summary>
internal sealed record Paint(bool Exists, Rgb? Rgb, string? Name)
{
    public Cell Swatch => Rgb?.ToBytes() is var (red, green, blue)
        ? new(Rgb.Value.ToHex()) { Swatch = Color.FromArgb(red, green, blue) }
        : new(Exists ? "unknown" : "none", Tone.Faint);

    public static Paint Of(Colour? colour) => new(
        colour is not null,
        Contents.RgbOf(colour)?.ToBytes() is var (red, green, blue)
            ? StepModules.Rgb.FromBytes(red, green, blue)
            : null,
        colour?.Name);
}
