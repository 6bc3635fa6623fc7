using System.Globalization;
using CsCheck;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Documents;

/// <summary>Plainly spelt records take a quicker path than others, which must not show.</summary>
public class PlainDecodingTests
{
    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void Both_paths_read_a_real_file_alike(string file) =>
        ReaderLaws.CheckPlainDecoding(StepDocument.Load(Corpus.PathOf(file)).Store).Should().BePositive();

    [Fact]
    public void A_real_of_any_length_is_the_nearest_double()
    {
        var digits = Gen.OneOf(Gen.String[Gen.Char['0', '9'], 0, 24], Gen.String[Gen.Char["0059"], 14, 22]);
        var exponents = Gen.OneOf(
            Gen.Const(""), Gen.Int[-30, 30].Select(Exponent), Gen.Int[-330, 280].Select(Exponent));
        var reals = Gen.Select(Gen.OneOf("", "-"), Gen.Long[0, 99999], digits, exponents, (sign, whole, decimals, e) =>
            FormattableString.Invariant($"{sign}{(whole % 3 == 0 ? 0 : whole)}.{decimals}{e}"));

        Seeded.Check(reals.Many(500, 500), 40, texts =>
        {
            var records = texts.Select((text, i) => $"#{i + 1}=CARTESIAN_POINT('',({text}));");
            var document = Samples.FromRecords(string.Join('\n', records));
            var expected = texts.Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToList();

            Assert.Equal(expected, document.All<Mim.CartesianPoint>().Select(point => point.Coordinates[0]));
            Assert.Equal(expected, document.Instances.Select(point => point.Parts[0].Parameters[1].Items[0].Real));
        });

        static string Exponent(int power) => FormattableString.Invariant($"E{power}");
    }

    [Theory]
    [InlineData("#1=CARTESIAN_POINT('ab',(12.5,-3.E1));")]
    [InlineData("#1 = CARTESIAN_POINT ( 'ab' ,\r\n ( 12.50 , -3.0E+001 ) ) ;")]
    [InlineData("#1=CARTESIAN_POIN\nT('ab',(12.5,-3.E1));")]
    [InlineData("#1=CARTESIAN_POINT('a\nb',(1\n2.5,-3.E1));")]
    [InlineData("#1=CARTESIAN_POINT('ab',(12.\n5,-3.\nE1));")]
    [InlineData("#1=cartesian_point('ab',(12.5,-3.e1));")]
    [InlineData("#1=CRTPNT('ab',(+12.5,-30));")]
    [InlineData("#1=(CARTESIAN_POINT((12.5,-30.))GEOMETRIC_REPRESENTATION_ITEM()POINT()REPRESENTATION_ITEM('ab'));")]
    public void Every_spelling_gives_the_same_point(string record)
    {
        var point = Samples.FromRecords(record).All<Mim.CartesianPoint>().Single();

        point.Name.Should().Be("ab");
        point.Coordinates.Should().Equal(12.5, -30);
    }

    // Looking for the end of each list beyond its record would take quadratic time.
    [Theory]
    [InlineData(";")]
    [InlineData(" ;")]
    public void Each_of_many_records_with_unclosed_lists_is_broken(string end)
    {
        const int count = 50_000;
        var records = Enumerable.Range(1, count).Select(number => $"#{number}=CARTESIAN_POINT('',((0.,0.){end}\n");

        Assert.Equal(Enumerable.Repeat("broken-record", count), Samples.FromRecords(string.Concat(records)).Errors());
    }
}
