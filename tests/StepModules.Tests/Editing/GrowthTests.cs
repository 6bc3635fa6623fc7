using StepModules.Benchmarks.Growth;

namespace StepModules.Tests.Editing;

public class GrowthTests
{
    // Linear work takes a second or two at the large size, and work that grows with the square takes minutes.
    private const int LargeSize = 20_000;
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    public static TheoryData<string> Names => [.. Workloads.All.Select(workload => workload.ToString())];

    [Theory]
    [MemberData(nameof(Names))]
    public void Ten_times_the_data_takes_at_most_fifteen_times_the_allocation(string name)
    {
        var (small, large) = (Run(name, 25), Run(name, 250));

        ((double)large.Bytes / small.Bytes).Should().BeLessThanOrEqualTo(Workload.MostGrowth);
    }

    // A search through a list allocates nothing, so the structures that replace such searches get a time-out too.
    [Theory]
    [InlineData("clear and show each face (Hidden)")]
    [InlineData("fade each face (Hidden)")]
    [InlineData("look of each face (Bodies)")]
    [InlineData("placement and faces of each place (Mapped)")]
    [InlineData("look in each place (FlatStyled)")]
    [InlineData("add each face and describe its layer (Solid)")]
    [InlineData("merge each layer (ManyLayers)")]
    [InlineData("take each face off its layer (SameLayerId)")]
    [InlineData("remove each member and apply (OneLayer)")]
    [InlineData("change and ask each layer (ManyLayers)")]
    public void A_LongChain_of_calls_ends(string name) => Run(name, LargeSize).Bytes.Should().BeGreaterThan(LargeSize);

    private static Cost Run(string name, int size)
    {
        var workload = Workloads.All.Single(one => one.ToString() == name);
        var cost = workload.Run(ShapedData.Write(workload.Shape, size), Limit);
        cost.Should().NotBeNull("{0} must end within {1} at a size of {2}", name, Limit, size);
        return cost;
    }
}
