using System.Globalization;
using CsCheck;
using StepModules.Part21;

namespace StepModules.Tests.Part21;

public class ValueTests
{
    private static readonly Gen<double> FiniteDoubles = Gen.OneOf(
        Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite),
        Gen.ULong.Select(bits => BitConverter.UInt64BitsToDouble(bits * 0x9E3779B97F4A7C15)).Where(double.IsFinite),
        Gen.Select(Gen.Int, Gen.Int[-25, 25], (digits, power) => digits * Math.Pow(10, power)),
        Gen.Int[-1074, 1023].Select(power => Math.ScaleB(1, power)),
        Gen.OneOf(0.0, -0.0, double.MaxValue, double.MinValue, 2.2250738585072011E-308, 0.84551240822557006, 1e23));

    [Theory]
    [InlineData("+007", "7")]
    [InlineData("-9223372036854775808", "-9223372036854775808")]
    [InlineData("-2.e-011", "-2.E-11")]
    [InlineData("-0.0000", "-0.")]
    [InlineData("100.", "100.")]
    [InlineData("1.E-999999999999999999999", "0.")]
    [InlineData("1.235000000000000098", "1.235")]
    [InlineData("1\n.\r\n5E\n+\n1", "15.")]
    [InlineData(".bo\nth.", ".BOTH.")]
    [InlineData("\"0\"", "\"0\"")]
    [InlineData("\"23b\"", "\"23B\"")]
    [InlineData("#0\n01", "#1")]
    [InlineData("( ( ) , /* , */ ( $ , * ) )", "((),($,*))")]
    [InlineData("a ( !b((1,2)) )", "A(!B((1,2)))")]
    [InlineData("(@7,@pi,#Origin)", "(@7,@PI,#ORIGIN)")]
    public void A_regular_value_is_read_and_written_in_its_strict_spelling(string spelling, string strict)
    {
        var file = Files.LoadData($"#1=A({spelling});", new StepLoadOptions { Strict = true });

        file.ValuesOf(1).Single().ToString().Should().Be(strict);
    }

    [Theory]
    [InlineData("1E3", "A(1000.)", "number-spelling")]
    [InlineData("-.5", "A(-0.5)", "number-spelling")]
    [InlineData(".5", "A(0.5)", "number-spelling")]
    [InlineData("1.5D2", "A(150.)", "number-spelling")]
    [InlineData("9223372036854775808", "A(9.223372036854776E+18)", "number-spelling")]
    [InlineData("1,,2,", "A(1,$,2,$)", "empty-parameter")]
    [InlineData("(1,2,)", "A((1,2))", "empty-parameter")]
    public void An_irregular_value_is_recovered_with_a_warning(string spelling, string strict, string code)
    {
        var file = Files.LoadData($"#1=A({spelling});");

        file.Read(0).Parts[0].ToString().Should().Be(strict);
        file.AllWarningCodes().Should().Equal(code);
    }

    [Fact]
    public void A_binary_leaves_out_its_unused_bits() =>
        Files.LoadData("#1=A(\"23B\");").ValuesOf(1).Should().Equal(Parameter.FromBinary("111011"));

    [Fact]
    public void Any_finite_double_reads_back_bit_for_bit_as_either_target_writes_it()
    {
        Seeded.Check(FiniteDoubles.Many(50, 50), 100, values =>
        {
            var texts = values.Select(Reals.Format).Concat(values.Select(Reals.FormatPortably));

            var file = Files.LoadData($"#1=A({string.Join(',', texts)});", new StepLoadOptions { Strict = true });

            Assert.Equal(values.Concat(values).Select(Parameter.FromReal), file.ValuesOf(1));
        });
    }

    [Fact]
    public void Every_power_of_two_reads_back()
    {
        var powers = Enumerable.Range(-1074, 2098).Select(power => Parameter.FromReal(Math.ScaleB(1, power))).ToList();

        Assert.Equal(powers, Files.LoadData($"#1=A({string.Join(',', powers)});").ValuesOf(1));
    }

    [Fact]
    public void The_portable_parser_rounds_as_the_runtime_does()
    {
        var digits = Gen.OneOf(Gen.String[Gen.Char['0', '9'], 1, 25], Gen.String[Gen.Char["059"], 790, 820]);

        Seeded.Check(Gen.Select(digits, Gen.Int[-345, 312]), 4000, sample =>
        {
            var exponent = sample.Item2 - sample.Item1.Length;
            var text = FormattableString.Invariant($"{sample.Item1}E{exponent}");
            var expected = double.Parse(text, CultureInfo.InvariantCulture);
            Reals.ParsePortably(sample.Item1, exponent).Should().Be(expected);
        });
        Reals.ParsePortably("9007199254740993", 0).Should().Be(9007199254740992);
        Reals.ParsePortably("9007199254740993" + new string('0', 900) + "1", -901).Should().Be(9007199254740994);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void Culture_changes_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Files.LoadData("#1=si_unit(.milli.,-1,-1.2345678901234567e-30);").Records()
                .Should().Equal("#1=SI_UNIT(.MILLI.,-1,-1.2345678901234567E-30);");
            Parameter.FromTyped("ratio", Parameter.FromEnumeration("milli")).ToString().Should().Be("RATIO(.MILLI.)");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Values_are_equal_by_kind_and_content()
    {
        static Parameter[] Make() =>
        [
            default, Parameter.Derived, Parameter.FromInteger(1), Parameter.FromReal(1), Parameter.FromReference(1),
            Parameter.FromString("1"), Parameter.FromEnumeration("1"), Parameter.FromBinary("1"),
            Parameter.FromList([]), Parameter.FromList([default]), Parameter.FromTyped("A", default),
            Parameter.FromTyped("B", default), Parameter.FromExternal("@1"),
        ];

        Make().Concat(Make()).Distinct().Should().Equal(Make());
        Make().Select(value => Make().Count(other => other == value)).Should().OnlyContain(count => count == 1);
    }

    [Fact]
    public void What_the_format_cannot_state_cannot_be_made()
    {
        Action[] attempts =
        [
            () => Parameter.FromReal(double.NaN),
            () => Parameter.FromReal(double.NegativeInfinity),
            () => Parameter.FromReference(-1),
            () => Parameter.FromString(null),
            () => Parameter.FromEnumeration("A.);#2=B(.C"),
            () => Parameter.FromEnumeration(""),
            () => Parameter.FromBinary("2"),
            () => Parameter.FromTyped("1A", default),
            () => Parameter.FromExternal("#1"),
            () => _ = new RecordPart("A B", []),
            () => _ = new RecordPart("ı", []),
        ];

        attempts.Should().AllSatisfy(attempt => attempt.Should().Throw<ArgumentException>());
    }

    [Fact]
    public void The_wrong_accessor_names_the_kind() =>
        FluentActions.Invoking(() => Parameter.FromReal(1).Reference)
            .Should().Throw<InvalidOperationException>().WithMessage("*Real*");
}
