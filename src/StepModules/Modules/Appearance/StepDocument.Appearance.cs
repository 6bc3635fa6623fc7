using StepModules.Appearance;
using StepModules.Arm;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// What is coloured or hidden, with inherited styles weighed in: for each part, and then for each occurrence that
    /// looks different from its part. Edges and points are listed where they have styles of their own.
    /// </summary>
    public IReadOnlyList<SeenColour> GetSeenColours()
    {
        ApplyChanges();
        return ColourCensus.Of(this);
    }

    /// <summary>Replaces a colour wherever surfaces, curves and points have it. Transparencies stay.</summary>
    /// <param name="from">The colour, which also stands for those that round to the same bytes.</param>
    /// <param name="to">Its replacement.</param>
    /// <param name="tolerance">By how much more each of red, green and blue may differ, from 0 to 1.</param>
    /// <returns>How many styles have changed. With none, the document gets a warning.</returns>
    public int ReplaceColour(Rgb from, Rgb to, double tolerance = 0)
    {
        if (tolerance is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance, "The tolerance must be between 0 and 1.");
        var count = 0;
        Styler.Edit(this, styler => count = new Palette(Store, styler).Replace(from, to, tolerance));
        return count;
    }

    /// <summary>
    /// Takes every colour, transparency and wireframe off the geometry, and removes the styles. Layers, what is hidden
    /// and annotations stay as they are.
    /// </summary>
    public void StripColours() => Styler.Edit(this, styler => new Palette(Store, styler).Strip());

    /// <summary>
    /// Gives this export of a model the colours and layers of an earlier one, in one edit. Parts are matched by name or
    /// else id, faces by their surface and vertices within 0.005 mm, and occurrences by their labels. A new face takes
    /// its body's colour. Nothing is taken away.
    /// </summary>
    public AppearanceCopyReport CopyAppearanceFrom(StepDocument earlier) =>
        new AppearanceCopier(earlier ?? throw new ArgumentNullException(nameof(earlier)), this).Copy();

    /// <summary>
    /// Colours the own shapes of each part as a function says, in one edit; null leaves a part as it is.
    /// </summary>
    public void ColourParts(Func<Product, Rgb?> colourOf)
    {
        var chosen = All<Product>().Select(product => (product, rgb: colourOf(product)))
            .Where(one => one.rgb is not null).ToList();
        Styler.Edit(this, styler =>
        {
            var graph = Places.Of(Store).Graph;
            foreach (var (product, rgb) in chosen)
            {
                var painter = new PartPainter(styler, new Brush.Colouring(rgb!.Value, 0), PaintOptions.None);
                Walk.From(product.Definitions.Select(graph.Of),
                    part => Places.Below(part).Where(inner => inner.Product is null))
                    .ForEach(painter.Paint);
            }
        });
    }

    /// <summary>Colours each face of each part as a function says, in one edit; null leaves a face as it is.</summary>
    public void ColourFaces(Func<RepresentationItem, Rgb?> colourOf)
    {
        var chosen = All<Product>().SelectMany(product => product.Faces).Distinct()
            .Select(face => (face, rgb: colourOf(face))).Where(one => one.rgb is not null).ToList();
        Styler.Edit(this, styler => chosen.ForEach(one => styler.SetColour(one.face.Instance!, one.rgb!.Value, 0)));
    }
}
