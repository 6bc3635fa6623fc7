using StepModules.Warming;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// Starts to get the library ready on a background thread, so that the first real job in this process is nearly as
    /// quick as later ones. Call it when your plugin starts. Nothing needs to wait for it, and it touches no file.
    /// </summary>
    /// <param name="cancellation">Ends it early, as when the plugin is to be unloaded.</param>
    /// <returns>A task that is complete when the thread has done its work.</returns>
    public static Task WarmUp(CancellationToken cancellation = default) => Task.Factory.StartNew(
        () => Rehearsal.Run(cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
