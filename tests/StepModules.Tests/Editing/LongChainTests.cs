using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>Chains that would overflow the stack of a recursive search.</summary>
public class LongChainTests
{
    private const int Length = 100_000;

    [Fact]
    public void ACycleOfCategories()
    {
        var document = Samples.FromRecords(Repeat(i =>
            $"""
            #{i}=PRODUCT_CATEGORY('',$);
            #{Length + i}=PRODUCT_CATEGORY_RELATIONSHIP('',$,#{i},#{(i % Length) + 1});
            """));
        document.Get<ProductCategory>(1).Ancestors.Count.Should().Be(Length - 1);
    }

    [Fact]
    public void AFaceTurnedOverAgainAndAgain()
    {
        var document = Stand.And(
            "#1000=ADVANCED_FACE('deep',(),$,.T.);" + Repeat(i => $"#{1000 + i}=ORIENTED_FACE('',*,#{999 + i},.F.);") +
            $"#200=OPEN_SHELL('',(#{1000 + Length}));#201=STYLED_ITEM('',(#163),#200);");
        document.Item(200).Faces.Single().GetAppearance().Rgb.Should().Be(Stand.Amber);
    }

    private static string Repeat(Func<int, FormattableString> record) =>
        string.Join('\n', Enumerable.Range(1, Length).Select(i => FormattableString.Invariant(record(i))));
}
