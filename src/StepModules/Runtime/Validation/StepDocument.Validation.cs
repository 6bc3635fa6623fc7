using StepModules.Validation;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// Checks every instance, and the ARM objects read from them, against all that the schemas demand. Changes to ARM
    /// objects are applied first; those that are refused are reported, and stay pending.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public ValidationReport Validate(
        IProgress<StepProgress>? progress = null, CancellationToken cancellation = default) =>
        new DocumentValidator(this, progress, cancellation).Validate();
}
