using System.Collections.Concurrent;
using StepModules.Benchmarks.Growth;
using StepModules.Operations;

namespace StepModules.Tests.Documents;

public class ThreadTests
{
    private static readonly byte[] LargeFile = ShapedData.Write(Shape.Solid, 30_000);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void NoCallUsesMoreThreadsThanAllowed(int allowed)
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("large.step");
        File.WriteAllBytes(path, LargeFile);
        StepDocument document = null;

        int[] helpers =
        [
            HelpersOf(() => document = StepDocument.Load(path, new() { MaxThreads = allowed })),
            HelpersOf(() => _ = document.Find(1).ReferencedBy),
            HelpersOf(() => document.Validate()),
        ];

        // Loading has two stages, each with its own helpers.
        var expected = Math.Min(allowed, Environment.ProcessorCount) - 1;
        helpers[0].Should().BeInRange(expected, 2 * expected);
        helpers.Skip(1).Should().AllBeEquivalentTo(expected);
    }

    [Fact]
    public void TheCapCanBeLoweredAfterLoading()
    {
        var document = StepDocument.Load(new MemoryStream(LargeFile));
        document.MaxThreads = 1;
        HelpersOf(() => _ = document.Find(1).ReferencedBy).Should().Be(0);
    }

    [Fact]
    public void CopiesKeepTheCap()
    {
        var document = StepDocument.Load(new MemoryStream(ShapedData.Write(Shape.Solid, 1)), new() { MaxThreads = 3 });
        document.Extract(document.RootProducts[0]).MaxThreads.Should().Be(3);
        document.Scrub().Document.MaxThreads.Should().Be(3);
    }

    [Fact]
    public void ThereIsAtLeastOneThread()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new StepLoadOptions { MaxThreads = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new StepDocument { MaxThreads = 0 });
    }

    // A thread takes over the context of the one that starts it, and the handler hears of that.
    private static int HelpersOf(Action call)
    {
        var threads = new ConcurrentDictionary<Thread, bool>();
        var marker = new AsyncLocal<bool>(_ => threads[Thread.CurrentThread] = true) { Value = true };
        call();
        marker.Value = false;
        return threads.Count - 1;
    }
}
