using System.IO.Compression;
using System.Text;
using StepModules.Arm;

namespace StepModules.Tests.Documents;

public sealed class AsyncTests : IDisposable
{
    // Long enough for several pieces and progress reports.
    private static readonly string Large = File.ReadAllText(Repository.Case("bracket.step")).Replace(
        "#50=PRODUCT_AS", $"/* {new string('x', 3 << 20)} */\n#50=PRODUCT_AS", StringComparison.Ordinal);

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    public async Task Streams_that_allow_no_synchronous_call_give_what_others_do(string encoding, bool canSeek)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes(Large);
        var (expected, saved) = (new MemoryStream(), new MemoryStream());
        Edited(StepDocument.Load(bytes)).Save(expected);

        var document = await StepDocument.LoadAsync(new AsyncOnlyStream(new(bytes), canSeek));
        await Edited(document).SaveAsync(new AsyncOnlyStream(saved, canSeek));

        saved.ToArray().SequenceEqual(expected.ToArray()).Should().BeTrue();
        StepDocument.Load(saved.ToArray()).All<Layer>().Single().Id.Should().Be("Edited");
    }

    [Fact]
    public async Task A_path_gets_the_form_of_its_name()
    {
        var path = Path.Combine(_folder.Root, "bracket.stpz");

        await Edited(await StepDocument.LoadAsync(Repository.Case("bracket.step"))).SaveAsync(path);

        using (var zip = ZipFile.OpenRead(path))
            zip.Entries.Single().Name.Should().Be("bracket.stp");
        (await StepDocument.LoadAsync(path)).All<Layer>().Single().Id.Should().Be("Edited");
    }

    [Fact]
    public async Task Edits_during_a_save_are_not_in_it()
    {
        var (document, saved, gate) = (StepDocument.Parse(Large), new MemoryStream(), new TaskCompletionSource());

        var saving = document.SaveAsync(new AsyncOnlyStream(saved, false, gate.Task));
        Edited(document).ApplyChanges();
        gate.SetResult();
        await saving;

        (Encoding.UTF8.GetString(saved.ToArray()) == Large).Should().BeTrue();
    }

    [Fact]
    public async Task A_cancelled_save_leaves_the_old_file()
    {
        var path = Path.Combine(_folder.Root, "old.step");
        await File.WriteAllTextAsync(path, "old");
        using var source = new CancellationTokenSource();

        await StepDocument.Parse(Large).Awaiting(document => document.SaveAsync(path, new Stop(source), source.Token))
            .Should().ThrowAsync<OperationCanceledException>();

        Directory.GetFiles(_folder.Root).Select(File.ReadAllText).Should().Equal("old");
    }

    [Fact]
    public async Task Faults_come_through_the_task()
    {
        var (document, saved) = (Samples.Bracket(), new MemoryStream());
        document.All<Layer>().Single().LayeredElements.Clear();

        var saving = document.SaveAsync(saved);
        var loading = StepDocument.LoadAsync(new MemoryStream("<html>"u8.ToArray()), new() { FileName = "upload" });

        await Assert.ThrowsAsync<StepEditException>(() => saving);
        (await Assert.ThrowsAsync<StepFormatException>(() => loading)).FileName.Should().Be("upload");
        saved.Length.Should().Be(0);
    }

    [Fact]
    public void Text_is_read_as_it_stands_whatever_encoding_is_named()
    {
        var text = File.ReadAllText(Repository.Case("bracket.step")).Replace("Machined", "Gehäuse 零件");

        StepDocument.Parse(text, new() { Encoding = Encoding.Latin1 }).All<Layer>().Single().Id
            .Should().Be("Gehäuse 零件");
    }

    private static StepDocument Edited(StepDocument document)
    {
        document.All<Layer>().Single().Id = "Edited";
        document.Add(new ProductCategory { Name = "new" });
        return document;
    }

    private sealed class Stop(CancellationTokenSource source) : IProgress<StepProgress>
    {
        public void Report(StepProgress value) => source.Cancel();
    }

    private sealed class AsyncOnlyStream(MemoryStream inner, bool canSeek, Task? gate = null) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => canSeek;

        public override bool CanWrite => true;

        public override long Length => canSeek ? inner.Length : throw new NotSupportedException();

        public override long Position
        {
            get => canSeek ? inner.Position : throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
        {
            await Task.Yield();
            return inner.Read(buffer.Span[..Math.Min(buffer.Length, 50_000)]);
        }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
        {
            await (gate ?? Task.CompletedTask);
            inner.Write(buffer.Span);
        }

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Flush() => throw new InvalidOperationException();

        public override int Read(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
