using System.Drawing;

namespace StepModules.Cli.Display;

/// <summary>A piece of text to show. Views take nothing else, so all that they show has been made printable.</summary>
internal sealed class Cell(string? text, Tone tone = Tone.Plain)
{
    public string Text { get; } = Printable.Of(text ?? "");

    public Tone Tone => tone;

    /// <summary>A colour to show before the text, where the view can.</summary>
    public Color? Swatch { get; init; }

    public static implicit operator Cell(string? text) => new(text);
}

internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Good,
    Warning,
    Error,
}
