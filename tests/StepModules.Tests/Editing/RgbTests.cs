using StepModules.Arm;

namespace StepModules.Tests.Editing;

public class RgbTests
{
    [Theory]
    [InlineData("#CC3300", 0.8, 0.2, 0)]
    [InlineData(" cc3300 ", 0.8, 0.2, 0)]
    [InlineData("#C30", 0.8, 0.2, 0)]
    [InlineData("Cyan", 0, 1, 1)]
    [InlineData("0xcc3300", 0.8, 0.2, 0)]
    [InlineData("204, 51, 0", 0.8, 0.2, 0)]
    [InlineData("0.8,0.2,0", 0.8, 0.2, 0)]
    [InlineData("80%,20%,0%", 0.8, 0.2, 0)]
    [InlineData("1,0,1", 1, 0, 1)]
    public void ParsesWithoutGamma(string text, double red, double green, double blue) =>
        Rgb.Parse(text).Should().Be(new Rgb(red, green, blue));

    [Theory]
    [InlineData("")]
    [InlineData("#")]
    [InlineData("#CC33")]
    [InlineData("#CC3300FF")]
    [InlineData("# C3300")]
    [InlineData("#GG0000")]
    [InlineData("mauve")]
    [InlineData("0xFF0")]
    [InlineData("255,0.5,0")]
    [InlineData("256,0,0")]
    [InlineData("NaN,0,0")]
    public void RefusesOtherText(string text)
    {
        Rgb.TryParse(text, out _).Should().BeFalse();
        FluentActions.Invoking(() => Rgb.Parse(text))
            .Should().Throw<FormatException>().WithMessage($"'{text}'*#CC3300*");
    }

    [Fact]
    public void EveryByteComesBack()
    {
        foreach (var amount in Enumerable.Range(0, 256).Select(i => (byte)i))
            Rgb.Parse(Rgb.FromBytes(amount, 0, 255).ToHex()).ToBytes().Should().Be((amount, 0, 255));
    }

    [Fact]
    public void BytesAreClampedButTheNumbersAreKept()
    {
        var rgb = new UserDefinedColour { Red = -1, Green = 255, Blue = 0.5 }.Rgb!.Value;
        rgb.Green.Should().Be(255);
        rgb.ToString().Should().Be("#00FF80");
    }

    [Fact]
    public void AColourHasNumbersOnlyIfMixedOrPreDefined()
    {
        new PreDefinedColour { Name = "magenta" }.Rgb.Should().Be(new Rgb(1, 0, 1));
        new PreDefinedColour { Name = "mauve" }.Rgb.Should().BeNull();
        new ExternallyDefinedColour { Name = "red", Source = "RAL" }.Rgb.Should().BeNull();
        new UserDefinedColour { Red = 1 }.Rgb.Should().BeNull();
    }
}
