namespace StepModules.Operations;

/// <summary>What scrubbing takes out besides people, organisations, addresses, local paths and comments.</summary>
public sealed class ScrubOptions
{
    /// <summary>Removes the user attributes. Materials stay.</summary>
    public bool UserAttributes { get; set; }

    /// <summary>
    /// Numbers the parts and occurrences, and blanks their descriptions and the names of shapes and bodies.
    /// </summary>
    public bool PartNames { get; set; }

    /// <summary>Sets the header's time stamp, and every date and time, to the start of 1970.</summary>
    public bool TimeStamps { get; set; }
}
