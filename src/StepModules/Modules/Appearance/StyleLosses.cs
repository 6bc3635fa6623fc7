using StepModules.Documents;
using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>Warns of what had to go with a colour or a wireframe, since no style can hold it alone.</summary>
internal sealed class StyleLosses(InstanceStore store)
{
    public void Shading(SurfaceStyleRendering rendering)
    {
        if (SurfaceStyles.HasOtherProperties(rendering))
            Warn("reflectance-lost", rendering, "cannot hold its reflectance and shading method without a colour");
        else if (SurfaceStyles.IsRich(rendering))
            Warn("shading-lost", rendering, "cannot hold its shading method without a colour");
    }

    public void Line(CurveStyle style) =>
        Warn("line-style-lost", style, "cannot hold its name, font and width without a colour in this file's schema");

    public void Marker(MimEntity style) =>
        Warn("point-style-lost", style, "cannot hold its name, marker and size without a colour");

    public void Side(SurfaceStyleUsage usage) =>
        Warn("side-style-lost", usage, "had a style that is not spelt out in this file, and is replaced");

    public void Name(MimEntity style, string name)
    {
        if (name.Trim().Length > 0)
            Warn("style-name-lost", style, $"is left with nothing, so its name '{name}' goes too");
    }

    private void Warn(string code, MimEntity style, string what) =>
        store.Warn(code, $"{style.Instance.Label} {what}", style.Instance);
}
