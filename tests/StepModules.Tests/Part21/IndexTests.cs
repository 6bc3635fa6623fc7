using System.Text;
using CsCheck;
using StepModules.Part21;

namespace StepModules.Tests.Part21;

public class IndexTests
{
    private const int RingSize = 200_000;

    private static readonly Lazy<byte[]> Ring = new(() => Files.Bytes(Files.Wrap(
        string.Join('\n', Enumerable.Range(1, RingSize).Select(n => $"#{n}=LINK('',#{(n % RingSize) + 1});")))));

    private static readonly Gen<string> Filler = Gen.OneOf(
            "a", "        ", ";", "''", "#7=X();", ";\n#8=Y(", "(", ")", ",", "=", "/* ", "\n", "\\\\", "\\S\\d",
            "ENDSEC;", "\u00C3\u00A4")
        .Many(0, 14).Select(string.Concat);

    private static readonly Gen<string> Trivia = Gen.Frequency(
        (12, Gen.Const("")),
        (6, Gen.OneOf(" ", "\n", "\r\n")),
        (1, Gen.Int[1, 140].Select(count => new string(' ', count))),
        (1, Filler.Select(text => $"/* '{text} */")));

    private static readonly Gen<string> Value = Gen.OneOf(
        Filler.Select(text => $"'{text}'"), Gen.Int[1, 40].Select(n => $"#{n}"), Gen.OneOf("$", "(1.,2.)", "M(.T.)"));

    private static readonly Gen<string> Body = Gen.Select(
        Gen.OneOf(
            "A({0})", "plane ({0})", "(B()C({0}))", "( B({0}) D() )", "(B()C()D({0}))", new string('N', 70) + "({0})"),
        Gen.Select(Value, Trivia, string.Concat).Many(0, 4),
        Trivia,
        Trivia,
        (shape, values, before, after) => $"{before}={shape.Replace("{0}", string.Join(',', values))}{after};");

    private static readonly Gen<string[]> Bodies = Gen.Select(Body, Trivia, string.Concat).Many(1, 60);

    [Fact]
    public void Every_kernel_and_chunking_finds_the_records_that_were_written()
    {
        Seeded.Check(Gen.Select(Bodies, Gen.Int[8, 700]), 250, sample =>
        {
            var (bodies, chunkSize) = sample;
            var input = Number(bodies);
            var options = new StepLoadOptions();
            var careful = ReaderLaws.Describe(input, options, new(ScanKernel.Careful, 1, 1 << 20), out var file);

            Enumerable.Range(0, file.Count).Select(file.NumberAt).Should().Equal(bodies.Select((_, i) => i + 1L));
            file.AllWarningCodes().Should().BeSubsetOf(["unresolved-reference"]);
            foreach (var kernel in new[] { ScanKernel.Vector, ScanKernel.Portable })
            {
                ReaderLaws.Describe(input, options, new(kernel, 1, 1 << 20), out _).Should().Be(careful);
                ReaderLaws.Describe(input, options, new(kernel, 3, chunkSize), out _).Should().Be(careful);
            }
        });
    }

    [Theory]
    [InlineData("#2=B('a'';#9=C(''b'  ,#1);")]
    [InlineData("#2=B('a'  b',#1);")]
    [InlineData("#2=B(/*';#9=C();*/#1);")]
    [InlineData("#2=B('\\S\\';',#1);")]
    [InlineData("#2=B(#1)#4=B((#1);")]
    public void A_string_or_comment_may_lie_across_any_block_boundary(string record)
    {
        for (var shift = 0; shift < 140; shift++)
            ReaderLaws.Check(Files.Bytes(Files.Wrap($"#1=A('{new string('x', shift)}');{record}#3=A(#2);")), 2);
    }

    [Fact]
    public void A_changed_or_cut_file_loads_or_is_refused_and_keeps_the_laws()
    {
        var forms = Directory.GetFiles(Repository.Case("forms"), "*.st*").Order(StringComparer.Ordinal);
        var files = Gen.OneOf(Gen.OneOf(forms.Select(File.ReadAllBytes).ToArray()), Bodies.Select(Number));
        var bytes = Gen.OneOf(Gen.Byte, Gen.OneOf("'\\();=#/*,\n\0\" .".Select(c => (byte)c).ToArray()));
        var changes = Gen.Select(Gen.Int[0, 1 << 20], bytes).Many(1, 6);

        Seeded.Check(Gen.Select(files, changes, Gen.Int[0, 30_000]), 1000, sample =>
        {
            var input = sample.Item1.Take(sample.Item3 + 1).ToArray();
            foreach (var (place, value) in sample.Item2)
                input[place % input.Length] = value;
            ReaderLaws.Check(input);
        });
    }

    [Theory]
    [InlineData("ISO-10303-21;HEADER;FILE_NAdE('a',$)#ENDSEC;DATA;ENDSEC;END-ISO-10303-21;")]
    [InlineData("ISO-10303-21;HEADER;FILEANAME('a',$)^ENDSEC;DATA;#1=A();ENDSEC;END-ISO-10303-21;")]
    [InlineData("ISO-10303-21;HEADER;ENDSEC;DATA;#1=B(#7)\n#=(9=C(#1);ENDSEC;END-ISO-10303-21;")]
    public void What_the_fuzzer_found_keeps_the_laws(string input) => ReaderLaws.Check(Files.Bytes(input));

    [Fact]
    public void Types_are_shared_by_their_rows_whatever_the_spelling()
    {
        var file = Files.LoadData("#1=Plane();#2=(a()B(C(1)));#3 = PLA\nNE ();#4=( A ( ) /**/ b ( ) );#5=(PLANE());");

        file.Types.Select(type => type.ToString()).Should().Equal("PLANE", "(A B)", "(PLANE)");
        file.RowsOfType(0).Should().Equal(0, 2);
        file.RowsOfType(1).Should().Equal(1, 3);
    }

    [Fact]
    public void Referrers_are_distinct_and_ignore_strings_and_comments()
    {
        var many = string.Join(',', Enumerable.Repeat("#1,#2", 20));
        var file = Files.LoadData($"#1=A(#1);#2=A('#1');#3=A(/*#1*/#2);#4=A(#1,(#1),M(#1));#5=A({many});");

        file.Referrers(0).Should().Equal(0, 3, 4);
        file.Referrers(1).Should().Equal(2, 4);
        file.Referrers(4).Should().BeEmpty();
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("#5=A('#70');", 6)]
    [InlineData("#5=A(#9);", 10)]
    [InlineData("#900000000000=A();", 900000000001)]
    [InlineData("#5=A(#6);#9223372036854775807=A();", 7)]
    public void A_new_number_is_one_that_nothing_has_or_refers_to(string data, long expected) =>
        Files.LoadData(data).FirstFreeNumber().Should().Be(expected);

    [Fact]
    public void Huge_sparse_numbers_take_little_memory()
    {
        var numbers = Enumerable.Range(1, 1000).Select(i => ((long)i << 50) + 1).Append(2_000_000_000).ToList();
        var input = Files.Bytes(Files.Wrap(string.Concat(numbers.Select(number => $"#{number}=A();"))));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var file = Files.Load(input);

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(1 << 20);
        numbers.Select(file.RowOf).Should().Equal(Enumerable.Range(0, numbers.Count));
        (file.RowOf(1), file.RowOf(-1)).Should().Be((-1, -1));
    }

    [Fact]
    public void Positions_count_any_line_end_once_and_characters_rather_than_bytes()
    {
        var data = $"#1=A('яя');#2=A();\r\n#3=A();\r #4=A('{new string('я', 3000)}');#5=A();";

        var file = Files.Load(Encoding.UTF8.GetBytes(Files.Wrap(data)));

        Enumerable.Range(0, 5).Select(file.PositionOf).Should().Equal((8, 1), (8, 12), (9, 1), (10, 2), (10, 3011));
    }

    [Fact]
    public void Several_threads_read_one_long_cycle_at_once()
    {
        var file = Files.Load(Ring.Value);

        Parallel.For(0, RingSize, row =>
        {
            Assert.Equal((row + 1) % RingSize, file.RowOf(file.Read(row).Parts[0].ParameterArray[1].Reference));
            Assert.Equal((row + RingSize - 1) % RingSize, file.Referrers(row).Single());
            Assert.Equal(row, file.RowsOfType(0)[row]);
            if (row % 100 == 0)
                Assert.Equal((Files.FirstLine + row, 1), file.PositionOf(row));
        });
    }

    [Fact]
    public void Loading_reports_rising_progress_on_the_calling_thread()
    {
        var caller = Environment.CurrentManagedThreadId;
        var progress = new ProgressLog(_ => Environment.CurrentManagedThreadId.Should().Be(caller));

        Files.Load(Ring.Value, new StepLoadOptions { Progress = progress });

        progress.Fractions.Should().HaveCountGreaterThan(4).And.BeInAscendingOrder().And.EndWith(1);
    }

    [Fact]
    public void A_large_file_is_read_in_parts_from_the_streams_position()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("large.step");
        var text = Files.Bytes($"/*{string.Join(' ', Enumerable.Range(0, 1_000_000))}*/").Concat(Ring.Value).ToArray();
        File.WriteAllBytes(path, [.. "<html>"u8, .. text]);
        using var stream = File.OpenRead(path);
        stream.ReadExactly(new byte[6]);

        var file = ExchangeFile.Load(stream, new StepLoadOptions());

        (file.Count, stream.Position).Should().Be((RingSize, stream.Length));
        file.Save().AsSpan().SequenceEqual(text).Should().BeTrue();
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.6)]
    public void Loading_stops_when_it_is_cancelled(double fraction)
    {
        using var cancellation = new CancellationTokenSource();
        var progress = new ProgressLog(report =>
        {
            if (report.Fraction > fraction)
                cancellation.Cancel();
        });
        var options = new StepLoadOptions { Progress = progress };

        Assert.Throws<OperationCanceledException>(
            () => ExchangeFile.Load(new MemoryStream(Ring.Value), options, cancellation.Token));

        progress.Fractions.Count(done => done > fraction).Should().Be(1);
    }

    private static byte[] Number(string[] bodies) =>
        Files.Bytes(Files.Wrap(string.Concat(bodies.Select((body, i) => $"#{i + 1}{body}"))));
}
