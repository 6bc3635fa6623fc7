using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>
/// Changes one aspect of the surface styles in a draft of an assignment. They nest like this, and each level is copied
/// only if something in it changes:
/// <code>
/// assignment > usage (a side) > side style > fill area > fill area style > colour, hatchings
///                                          > rendering (method, colour)  > transparency, reflectance
///                                          > the curves of a wireframe
/// </code>
/// </summary>
internal sealed class SurfaceStyles(StylePool pool, StyleLosses losses)
{
    /// <summary>
    /// Writes the plain fill, which every reader knows, and the colour of any rendering, which some prefer.
    /// </summary>
    public void SetColour(PresentationStyleAssignment draft, Colour colour, double transparency)
    {
        draft.Styles.Change((FillAreaStyle bare) => Recoloured(bare, colour));
        ChangeSides(draft, addsOutside: true, side =>
        {
            side.Styles.Change((SurfaceStyleFillArea area) => pool.Changed(
                area,
                copy =>
                    copy.FillArea = area.FillArea is { } fill ? Recoloured(fill, colour, adds: true) : Fill(colour)));
            if (!side.Styles.Of<SurfaceStyleFillArea>().Any())
                side.Styles.Insert(0, pool.Shared(new SurfaceStyleFillArea { FillArea = Fill(colour) }));
            side.Styles.Change((SurfaceStyleRendering old) => Shading(old, colour, transparency));
            AddShading(side, colour, transparency);
        });
    }

    /// <summary>Each side keeps its own colour.</summary>
    public void SetTransparency(PresentationStyleAssignment draft, double transparency)
    {
        if (!draft.Styles.Of<SurfaceStyleUsage>().Any(usage => Styles.ColourOf(usage.Instance) is not null))
        {
            if (transparency != 0 && Styles.PaintOf(draft.Instance, Aspect.Surface) is { } bare)
                SetColour(draft, bare.Colour.View<Colour>()!, transparency);
            return;
        }

        ChangeSides(draft, addsOutside: false, side =>
        {
            var fill = Styles.FillColourOf(side.Styles.Of<SurfaceStyleFillArea>().Select(area => area.Instance));
            side.Styles.Change((SurfaceStyleRendering old) =>
                Shading(old, old.SurfaceColour, transparency, isSoleColour: fill is null));
            if (fill?.View<Colour>() is { } colour)
                AddShading(side, colour, transparency);
        });
    }

    public void ClearColour(PresentationStyleAssignment draft)
    {
        draft.Styles.Change(
            (FillAreaStyle bare) => WithoutColour(bare) is { } rest ? (PresentationStyleSelect)rest : null);
        ChangeSides(draft, addsOutside: false, side =>
        {
            side.Styles.Change((SurfaceStyleFillArea area) =>
                area.FillArea is { } fill && WithoutColour(fill) is { } rest
                ? (SurfaceStyleElementSelect)pool.Changed(area, copy => copy.FillArea = rest)
                : null);
            side.Styles.Change((SurfaceStyleRendering old) =>
            {
                losses.Shading(old);
                return null;
            });
        });
    }

    public void SetWireframe(PresentationStyleAssignment draft, List<StepInstance> curves) =>
        ChangeSides(draft, addsOutside: curves.Count > 0, side =>
        {
            side.Styles.Change((MimEntity element) =>
                Styles.IsWireframeElement(element.Instance)
                    ? null
                    : new SurfaceStyleElementSelect(Choice(element.Instance)));
            side.Styles.AddRange(curves.Select(curve => new SurfaceStyleElementSelect(Choice(curve))));
        });

    /// <summary>Gives a draft without a colour the fills and renderings of an assignment that it would hide.</summary>
    public void Inherit(PresentationStyleAssignment draft, PresentationStyleAssignment inherited)
    {
        if (!inherited.Styles.Of<SurfaceStyleUsage>().Any(usage => Styles.ColourOf(usage.Instance) is not null))
            draft.Styles.AddRange(inherited.Styles.Where(style => style.As<FillAreaStyle>() is not null));

        foreach (var usage in inherited.Styles.Of<SurfaceStyleUsage>())
        {
            var paint = Styles.ElementsOf(usage.Instance).Where(one => !Styles.IsWireframeElement(one))
                .Select(element => new SurfaceStyleElementSelect(Choice(element))).ToList();
            var isTwoSided = draft.Styles.Of<SurfaceStyleUsage>().Any(own => own.Side != usage.Side);
            SurfaceSide[] sides = isTwoSided && usage.Side == SurfaceSide.Both
                ? [SurfaceSide.Positive, SurfaceSide.Negative]
                : [usage.Side];
            if (isTwoSided)
                SplitBothSides(draft);
            foreach (var side in paint.Count > 0 ? sides : [])
                ChangeSide(draft, side, style => style.Styles.AddRange(paint));
        }
    }

    /// <summary>Whether a rendering says more than a colour and a transparency do.</summary>
    public static bool IsRich(SurfaceStyleRendering rendering) =>
        rendering.RenderingMethod is not (0 or ShadingSurfaceMethod.NormalShading) || HasOtherProperties(rendering);

    public static bool HasOtherProperties(SurfaceStyleRendering rendering) =>
        rendering.As<SurfaceStyleRenderingWithProperties>()?.Properties is { } properties &&
        properties.StoredCount > properties.Of<SurfaceStyleTransparent>().Count();

    private static Express.Value Choice(StepInstance instance) => Express.Value.Of(instance);

    private void SplitBothSides(PresentationStyleAssignment draft)
    {
        foreach (var both in draft.Styles.Of<SurfaceStyleUsage>().Where(usage => usage.Side == SurfaceSide.Both))
        {
            draft.Styles.Remove(both);
            draft.Styles.Add(pool.Changed(both, copy => copy.Side = SurfaceSide.Positive));
            draft.Styles.Add(pool.Changed(both, copy => copy.Side = SurfaceSide.Negative));
        }
    }

    private void ChangeSides(PresentationStyleAssignment draft, bool addsOutside, Action<SurfaceSideStyle> change)
    {
        var usages = draft.Styles.Of<SurfaceStyleUsage>().ToList();
        var hasOutside = usages.Exists(usage => usage.Side != SurfaceSide.Negative);
        draft.Styles.Change((SurfaceStyleUsage usage) => Changed(usage, change));
        if (addsOutside && !hasOutside)
            ChangeSide(draft, usages.Count > 0 ? SurfaceSide.Positive : SurfaceSide.Both, change);
    }

    private void ChangeSide(PresentationStyleAssignment draft, SurfaceSide side, Action<SurfaceSideStyle> change)
    {
        if (draft.Styles.Of<SurfaceStyleUsage>().Any(usage => usage.Side == side))
            draft.Styles.Change((SurfaceStyleUsage usage) => usage.Side == side ? Changed(usage, change) : usage);
        else if (NewSide(change) is { } style)
            draft.Styles.Add(pool.Shared(new SurfaceStyleUsage { Side = side, Style = style }));
    }

    private PresentationStyleSelect? Changed(SurfaceStyleUsage usage, Action<SurfaceSideStyle> change)
    {
        if (usage.Style?.As<SurfaceSideStyle>() is not { } old)
        {
            // A side that is known only by name, or is in another file, cannot be changed but only replaced.
            if (NewSide(change) is not { } replacement)
                return usage;
            losses.Side(usage);
            return pool.Changed(usage, copy => copy.Style = replacement);
        }

        if (pool.ChangedUnlessEmpty(old, change, side => side.Styles.IsEmpty()) is { } style)
            return pool.Changed(usage, copy => copy.Style = style);
        losses.Name(old, old.Name);
        return null;
    }

    private SurfaceSideStyle? NewSide(Action<SurfaceSideStyle> change)
    {
        var side = new SurfaceSideStyle { Name = "" };
        change(side);
        return side.Styles.IsEmpty() ? null : pool.Shared(side);
    }

    private FillAreaStyle Fill(Colour colour) =>
        pool.Shared(new FillAreaStyle { Name = "", FillStyles = { Plain(colour) } });

    private FillAreaStyleColour Plain(Colour colour) =>
        pool.Shared(new FillAreaStyleColour { Name = "", FillColour = colour });

    private FillAreaStyle Recoloured(FillAreaStyle old, Colour colour, bool adds = false) => pool.Changed(old, fill =>
    {
        fill.FillStyles.Change((FillAreaStyleColour plain) => pool.Changed(plain, copy => copy.FillColour = colour));
        if (adds && !fill.FillStyles.Of<FillAreaStyleColour>().Any())
            fill.FillStyles.Add(Plain(colour));
    });

    /// <summary>What is left of a fill without its colour; null for nothing.</summary>
    private FillAreaStyle? WithoutColour(FillAreaStyle old) => pool.ChangedUnlessEmpty(
        old, fill => fill.FillStyles.Change((FillAreaStyleColour _) => null), fill => fill.FillStyles.IsEmpty());

    private void AddShading(SurfaceSideStyle side, Colour colour, double transparency)
    {
        if (transparency != 0 && !side.Styles.Of<SurfaceStyleRendering>().Any())
            side.Styles.Add(Transparent(ShadingSurfaceMethod.NormalShading, colour, transparency));
    }

    private SurfaceStyleRenderingWithProperties Transparent(
        ShadingSurfaceMethod method, Colour? colour, double amount) =>
        pool.Shared(new SurfaceStyleRenderingWithProperties
        {
            RenderingMethod = method == 0 ? ShadingSurfaceMethod.NormalShading : method,
            SurfaceColour = colour,
            Properties = { pool.Shared(new SurfaceStyleTransparent { Transparency = amount }) },
        });

    /// <summary>A rendering with another colour and transparency; null if the fill beside it says as much.</summary>
    private SurfaceStyleElementSelect? Shading(
        SurfaceStyleRendering old, Colour? colour, double transparency, bool isSoleColour = false)
    {
        if (old.As<SurfaceStyleRenderingWithProperties>() is not { } rich)
        {
            return transparency == 0
                ? pool.Changed(old, copy => copy.SurfaceColour = colour)
                : Transparent(old.RenderingMethod, colour, transparency);
        }

        var amounts = rich.Properties.Of<SurfaceStyleTransparent>().Select(one => one.Transparency).ToList();
        if (transparency == 0 && !HasOtherProperties(rich) && amounts is not [0])
        {
            return isSoleColour || IsRich(rich)
                ? pool.Shared(
                    new SurfaceStyleRendering { RenderingMethod = rich.RenderingMethod, SurfaceColour = colour })
                : (SurfaceStyleElementSelect?)null;
        }

        return pool.Changed(rich, copy =>
        {
            copy.SurfaceColour = colour;
            if (amounts.DefaultIfEmpty().All(amount => amount == transparency))
                return;
            copy.Properties.Change((SurfaceStyleTransparent _) => null);
            if (transparency != 0)
                copy.Properties.Insert(0, pool.Shared(new SurfaceStyleTransparent { Transparency = transparency }));
        });
    }
}
