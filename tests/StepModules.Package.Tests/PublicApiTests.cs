using PublicApiGenerator;

namespace StepModules.Package.Tests;

public class PublicApiTests
{
    private const string Update = "UPDATE_API=1 dotnet test tests/StepModules.Package.Tests --filter PublicApiTests";

    [Fact]
    public void The_listing_is_the_public_API()
    {
        var path = Repository.PathOf("src/StepModules/PublicApi.txt");
        var options = new ApiGeneratorOptions { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false };
        var actual = typeof(StepDocument).Assembly.GeneratePublicApi(options).ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_API") == "1" && !Repository.IsCi)
            File.WriteAllText(path, actual);

        File.ReadAllLines(path).Zip(actual.Split('\n'))
            .Select((pair, index) => (Line: index + 1, Listed: pair.First, Actual: pair.Second))
            .Where(line => line.Listed != line.Actual)
            .Take(1)
            .Should().BeEmpty($"the API is a promise; if the change is meant, run {Update}");
        File.ReadAllText(path).Length.Should().Be(actual.Length, $"the listing is to be whole; run {Update}");
    }

    [Fact]
    public void The_identity_is_that_of_the_first_release() => typeof(StepDocument).Assembly.FullName
        .Should().Be("StepModules, Version=1.0.0.0, Culture=neutral, PublicKeyToken=712affc5d4abd1d5");
}
