using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>How an item looks, in a form that can be compared between documents.</summary>
internal readonly record struct Look(Rgb? Rgb, string? ColourName, double Transparency, bool IsVisible)
{
    public string Colour => (Rgb?.ToHex() ?? ColourName ?? "none") +
        (Transparency > 0 ? FormattableString.Invariant($" with transparency {Transparency}") : "");

    public string Visibility => IsVisible ? "shown" : "hidden";

    public static Look Of(RepresentationItem item, Occurrence? place = null) =>
        item.GetAppearance(place) is var look && look.Rgb is null
        ? new(null, look.Colour?.Name, look.Transparency, look.IsVisible)
        : new(look.Rgb, null, look.Transparency, look.IsVisible);

    public void ApplyTo(RepresentationItem item)
    {
        var now = Of(item);
        if (Rgb is { } rgb && (now.Rgb, now.Transparency) != (Rgb, Transparency))
            item.SetColour(rgb, Transparency);
        else if (Rgb is null && now.Rgb is not null)
            item.ClearColour();
        if (now.IsVisible != IsVisible)
            item.SetVisible(IsVisible);
    }
}
