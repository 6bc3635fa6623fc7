namespace StepModules.Tests.Documents;

public class WarmUpTests
{
    [Fact]
    public async Task The_rehearsal_runs_to_its_end() =>
        await FluentActions.Awaiting(() => StepDocument.WarmUp()).Should().NotThrowAsync();

    [Fact]
    public async Task A_plugin_that_is_unloaded_can_end_it()
    {
        using var cancellation = new CancellationTokenSource();
        var warming = StepDocument.WarmUp(cancellation.Token);
        await cancellation.CancelAsync();

        await FluentActions.Awaiting(() => warming).Should().ThrowAsync<OperationCanceledException>();
    }
}
