using FluentAssertions;
using StepModules;
using StepModules.Arm;
using Xunit;

namespace Samples.ExportChecks;

/// <summary>Fails a build when an exported file is damaged, or breaks one of the company's rules.</summary>
public class ExportTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "exports");

    public static TheoryData<string> Exports =>
        [.. new DirectoryInfo(Folder).EnumerateFiles("*.step").Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(Exports))]
    public void An_export_loses_nothing_on_its_way(string name)
    {
        var report = Load(name).Validate(new ValidationOptions { MaxFindings = 20 });

        report.HasDamage.Should().BeFalse("the findings are:\n{0}", string.Join('\n', report.Findings));
    }

    [Theory]
    [MemberData(nameof(Exports))]
    public void What_we_ship_keeps_the_rules_of_units(string name)
    {
        var document = Load(name);
        var options = new ValidationOptions { Rules = { "*_unit.*" } };
        foreach (var product in document.RootProducts)
            options.Scope.Add(product);

        document.Validate(options).Findings.Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Exports))]
    public void Every_product_is_in_a_category(string name) =>
        Load(name).All<Product>().Where(product => product.Categories.Count == 0).Select(product => product.Id)
            .Should().BeEmpty();

    private static StepDocument Load(string name) => StepDocument.Load(Path.Combine(Folder, name));
}
