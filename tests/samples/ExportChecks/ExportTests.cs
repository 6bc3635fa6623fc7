using StepModules;
using StepModules.Arm;
using Xunit;

namespace Samples.ExportChecks;

/// <summary>Fails a build when an exported file breaks a rule of the standard, or one of the company's.</summary>
public class ExportTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "exports");

    public static TheoryData<string> Exports =>
        [.. new DirectoryInfo(Folder).EnumerateFiles("*.step").Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(Exports))]
    public void An_export_keeps_the_rules_of_the_standard(string name)
    {
        var report = StepDocument.Load(Path.Combine(Folder, name)).Validate();

        Assert.True(report.IsValid, string.Join(Environment.NewLine, report.Findings));
    }

    [Theory]
    [MemberData(nameof(Exports))]
    public void Every_product_is_in_a_category(string name)
    {
        var products = StepDocument.Load(Path.Combine(Folder, name)).All<Product>();

        Assert.Empty(products.Where(product => product.Categories.Count == 0).Select(product => product.Id));
    }
}
