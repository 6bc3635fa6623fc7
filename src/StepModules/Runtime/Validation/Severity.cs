namespace StepModules;

/// <summary>How much a <see cref="Finding"/> matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing, though a valid file may have it.</summary>
    Info,

    /// <summary>Something was recovered from, or a rule could not be evaluated.</summary>
    Warning,

    /// <summary>The data breaks its schema.</summary>
    Error,
}
