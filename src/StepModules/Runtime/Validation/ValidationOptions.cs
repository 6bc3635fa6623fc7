namespace StepModules;

/// <summary>What <see cref="StepDocument.Validate(ValidationOptions)"/> checks and reports.</summary>
public sealed class ValidationOptions
{
    private int? _maxFindings;

    /// <summary>
    /// The only rules to check, by names such as <c>colour_rgb.*</c> or <c>missing-value</c>; if empty, all.
    /// </summary>
    public IList<string> Rules { get; init; } = [];

    /// <summary>Rules, named likewise, whose findings are only counted.</summary>
    public IList<string> Ignore { get; init; } = [];

    /// <summary>
    /// What to check; if empty, the whole file. A product stands for all that belongs to it and its components. Any
    /// other object stands for its instance and all that this refers to.
    /// </summary>
    public IList<StepEntity> Scope { get; init; } = [];

    /// <summary>How many findings to list at most, damage first and then by severity; null for all.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public int? MaxFindings
    {
        get => _maxFindings;
        set => _maxFindings = value < 0 ? throw new ArgumentOutOfRangeException(nameof(value)) : value;
    }
}
