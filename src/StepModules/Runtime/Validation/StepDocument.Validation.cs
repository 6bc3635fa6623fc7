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
        Validate(null, progress, cancellation);

    /// <summary>Checks some rules, or some of the document.</summary>
    /// <exception cref="ArgumentException">
    /// The options name a rule that does not exist, or an object that is not in this document.
    /// </exception>
    public ValidationReport Validate(ValidationOptions? options) => Validate(options, null, default);

    /// <inheritdoc cref="Validate(ValidationOptions)"/>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public ValidationReport Validate(
        ValidationOptions? options, IProgress<StepProgress>? progress, CancellationToken cancellation) =>
        new DocumentValidator(this, options ?? new(), progress, cancellation).Validate();

    /// <summary>The schemas that a document works under when it is given these.</summary>
    internal static SchemaSet EffectiveSchemas(SchemaSet? given) => SchemasFor(given);

    internal static partial IPartFinder NewPartFinder();
}
