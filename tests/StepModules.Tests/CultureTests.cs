using System.Globalization;

namespace StepModules.Tests;

/// <summary>CI runs these tests again with LC_ALL set; this one fails if that has no effect.</summary>
public class CultureTests
{
    private static readonly string? Expected = Environment.GetEnvironmentVariable("EXPECTED_CULTURE");

    [CultureFact]
    public void The_tests_and_their_threads_run_in_the_expected_culture()
    {
        CultureInfo? ofNewThread = null;
        var thread = new Thread(() => ofNewThread = CultureInfo.CurrentCulture);
        thread.UnsafeStart();
        thread.Join();

        CultureInfo.CurrentCulture.Name.Should().Be(Expected);
        ofNewThread.Name.Should().Be(Expected);
        1.5.ToString(CultureInfo.CurrentCulture).Should().Be("1,5", "a culture without its data would prove nothing");
    }

    private sealed class CultureFactAttribute : FactAttribute
    {
        public CultureFactAttribute() => Skip = Expected is null ? "Runs when EXPECTED_CULTURE is set." : null;
    }
}
