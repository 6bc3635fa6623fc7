namespace StepModules.Express;

/// <summary>Abandons the rule or derivation that is being evaluated. It never leaves the library.</summary>
internal sealed class EvaluationException(string reason) : Exception(reason)
{
    /// <summary>
    /// Whether the allowance of work ran out, which is no fault of the call that happened to be active.
    /// </summary>
    public bool IsRunaway { get; init; }
}
