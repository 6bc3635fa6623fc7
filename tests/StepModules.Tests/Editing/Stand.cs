using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>The sample assembly: a grey block with an amber top, placed twice, and blue the second time.</summary>
internal static class Stand
{
    public static readonly Rgb Steel = new(0.6, 0.6, 0.6), Amber = new(1, 0.6, 0), Blue = new(0.2, 0.4, 0.8);
    public static readonly Rgb Rust = Rgb.Parse("#CC3300"), Moss = Rgb.Parse("#339966");

    public static string Path => Repository.PathOf("tests/samples/assembly.step");

    public static string Text => File.ReadAllText(Path);

    public static StepDocument Load() => StepDocument.Load(Path);

    /// <summary>
    /// The sample with more records. Its solid is #128, styled by #156, and its top #78, styled by #164.
    /// </summary>
    public static StepDocument And(string records) =>
        Samples.FromText(Text.Replace("ENDSEC;\nEND-ISO", records + "\nENDSEC;\nEND-ISO", StringComparison.Ordinal));

    public static RepresentationItem Item(this StepDocument document, string name) =>
        document.All<RepresentationItem>().Single(item => item.Name == name);

    public static RepresentationItem Item(this StepDocument document, long number) =>
        document.Get<RepresentationItem>(number);

    public static ProductCategory Category(this StepDocument document, string name) =>
        document.All<ProductCategory>().Single(category => category.Name == name);

    public static Product Product(this StepDocument document, string name) =>
        document.All<Product>().Single(product => product.Name == name);

    public static int Count(this StepDocument document, string entity) =>
        document.Instances.Count(one => one.Is(entity));

    /// <summary>Every occurrence in the document, at any depth.</summary>
    public static List<Occurrence> Occurrences(this StepDocument document)
    {
        var all = document.RootProducts.SelectMany(product => product.Occurrences).ToList();
        for (var i = 0; i < all.Count; i++)
            all.AddRange(all[i].Occurrences);
        return all;
    }

    /// <summary>Checks that the saved document is valid, and has no style that nothing uses.</summary>
    public static StepDocument ShouldBeSound(this StepDocument document)
    {
        var saved = document.Reloaded();
        saved.Errors().Should().BeEmpty();
        saved.Instances.Where(one => one.ReferencedBy.Count == 0).Select(one => one.TypeName)
            .Should().NotContain(name => name.Contains("style") || name.Contains("colour") || name.Contains("font"));
        return saved;
    }

    public static StepEditException ShouldRefuse(this StepDocument document, Action edit, string message)
    {
        var before = document.Text();
        var refusal = edit.Should().Throw<StepEditException>().WithMessage(message).Which;
        document.Text().Should().Be(before);
        return refusal;
    }

    public static CurveAppearance Line(string colour) => new()
    {
        Width = 0.5,
        Font = new PredefinedCurveFont { CurveFontName = "dashed" },
        Colour = new PreDefinedColour { Name = colour },
    };
}
