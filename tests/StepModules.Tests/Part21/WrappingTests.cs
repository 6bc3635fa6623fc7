using System.IO.Compression;
using System.Text;
using StepModules.Part21;

namespace StepModules.Tests.Part21;

public class WrappingTests
{
    private static readonly List<string> BracketRecords = Files.Load(Files.Bracket).Records();

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    [InlineData("utf-32BE", false)]
    public void Wide_text_is_read_and_stays_wide(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var text = string.Concat(Enumerable.Repeat("я𠮷面", 20_000));
        byte[] Encode(string data) =>
            [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Files.Wrap(data)), 0x1A];

        var file = Files.Load(Encode($"#1=A('{text}');"));

        file.ValuesOf(1)[0].Text.Should().Be(text);
        file.Save(new Edits { Added = { (2, Files.Simple("B")) } }).AsSpan()
            .SequenceEqual(Encode($"#1=A('{text}');\n#2=B();")).Should().BeTrue();
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void A_line_may_break_after_every_byte(string lineEnd)
    {
        var plain = File.ReadAllText(Repository.Case("forms/comments.step"), Encoding.Latin1);

        var file = Files.Load(string.Join(lineEnd, plain.Where(c => c != '\n')), new StepLoadOptions { Strict = true });

        file.Records().Should().Equal(BracketRecords);
        file.Referrers(file.RowOf(15)).Select(file.NumberAt).Should().Equal(16, 35, 40);
    }

    [Theory]
    [InlineData("bracket.step")]
    [InlineData("forms/gzip.stpz")]
    [InlineData("forms/zip.stpz")]
    public void A_stream_that_cannot_seek_is_read(string name)
    {
        using var stream = new Trickle(File.ReadAllBytes(Repository.Case(name)));

        ExchangeFile.Load(stream, new StepLoadOptions()).Records().Should().Equal(BracketRecords);
    }

    [Fact]
    public void A_stream_is_read_from_its_position_and_left_open()
    {
        var stream = new MemoryStream([.. "<html>"u8, .. Files.Bracket]) { Position = 6 };

        ExchangeFile.Load(stream, new StepLoadOptions()).Save().Should().Equal(Files.Bracket);
        stream.CanRead.Should().BeTrue();
    }

    [Fact]
    public void Edition_3_sections_are_kept_and_their_numbers_known()
    {
        const string links = "ANCHOR;<it's/*>=#1{a:'#70;'};ENDSEC;\nREFERENCE;#50=<b.stp#60>;@2=<c>;ENDSEC;\nDATA;";
        var text = Files.Wrap("#1=A(#50,@2);").Replace("DATA;", links, StringComparison.Ordinal)
            + "SIGNATURE ab/+= ENDSEC;";

        var file = Files.Load(text, new StepLoadOptions { Strict = true });

        (file.IsAnchored(1), file.IsExternal(50), file.IsExternal(60)).Should().Be((true, true, false));
        file.FirstFreeNumber().Should().Be(51);
        file.SaveText().Should().Be(text);
        file.Warnings.Should().BeEmpty();
        file.SaveText(new Edits { Added = { (51, Files.Simple("B")) } }).Should().EndWith("SIGNATURE ab/+= ENDSEC;");
        file.AllWarningCodes().Should().Equal("signature");
    }

    [Theory]
    [InlineData("a.step", "__MACOSX/._a.step", "readme.txt")]
    [InlineData("ISO-10303.p21", "other.stp")]
    [InlineData("folder/no extension")]
    public void The_STEP_file_is_picked_from_a_zip(string main, params string[] others)
    {
        var file = Files.Load(Zip([.. others.Select(name => (name, new byte[1])), (main, Files.Bracket)]));

        file.Records().Should().Equal(BracketRecords);
        file.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_zip_of_several_files_warns_and_keeps_the_others_when_saved()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("both.stpZ");
        File.WriteAllBytes(path, Zip([("a.stp", Files.Bracket), ("b.stp", [1, 2, 3])]));

        var file = ExchangeFile.Load(path, new StepLoadOptions());
        file.Save(path, new Edits { Added = { (99, Files.Simple("B")) } });

        file.AllWarningCodes().Should().Equal("several-files");
        ExchangeFile.Load(path, new StepLoadOptions()).Records().Should().Equal([.. BracketRecords, "#99=B();"]);
        using var zip = ZipFile.OpenRead(path);
        zip.GetEntry("b.stp").Length.Should().Be(3);
    }

    [Theory]
    [InlineData("bracket.step", "out.stpz", "PK")]
    [InlineData("bracket.step", "out.step.gz", "\u001F\u008B")]
    [InlineData("forms/zip.stpz", "out.stpz", "PK")]
    [InlineData("forms/gzip.stpz", "out.STPZ", "\u001F\u008B")]
    [InlineData("forms/gzip.stpz", "out.step", "ISO")]
    public void The_extension_says_whether_to_compress(string source, string target, string start)
    {
        using var folder = new TemporaryFolder();

        ExchangeFile.Load(Repository.Case(source), new StepLoadOptions()).Save(folder.PathOf(target), new Edits());

        var saved = File.ReadAllBytes(folder.PathOf(target));
        saved.Should().StartWith(Files.Bytes(start));
        Files.Load(saved).Save().Should().Equal(Files.Bracket);
    }

    [Theory]
    [InlineData("forms/gzip.stpz")]
    [InlineData("forms/zip.stpz")]
    public void An_archive_is_refused_when_cut_or_past_the_limit(string name)
    {
        var bytes = File.ReadAllBytes(Repository.Case(name));
        var size = Files.Bracket.Length;

        Files.Load(bytes, new StepLoadOptions { MaxDecompressedSize = size }).Records().Should().Equal(BracketRecords);
        Files.Refusal(bytes, new StepLoadOptions { MaxDecompressedSize = size - 1 })
            .Reason.Should().ContainAll("limit", "MaxDecompressedSize");
        for (var length = 4; length < bytes.Length - 30; length += 7)
            Files.Refusal(bytes[..length]).Reason.Should().Contain("truncated");
    }

    [Fact]
    public void A_zip_with_a_changed_byte_or_no_STEP_file_is_refused()
    {
        var damaged = Zip([("a.stp", Files.Bracket)]);
        damaged[damaged.AsSpan().IndexOf("0.125"u8)] = (byte)'1';

        Files.Refusal(damaged).Reason.Should().Contain("damaged");
        Files.Refusal(Zip([])).Reason.Should().Contain("empty");
        Files.Refusal(Zip([("a.txt", [1]), ("b.txt", [1])]))
            .Reason.Should().Contain("no STEP file");
    }

    private static byte[] Zip((string Name, byte[] Content)[] entries)
    {
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 7));
    }
}
