namespace StepModules.Express;

/// <summary>What a <see cref="Value"/> holds.</summary>
public enum ValueKind
{
    /// <summary>No value: EXPRESS's <c>?</c>.</summary>
    Indeterminate,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>A real number.</summary>
    Real,

    /// <summary>A BOOLEAN or a LOGICAL.</summary>
    Logical,

    /// <summary>Text.</summary>
    String,

    /// <summary>A sequence of bits.</summary>
    Binary,

    /// <summary>An item of an enumeration.</summary>
    Enumeration,

    /// <summary>An array, bag, list or set.</summary>
    Aggregate,

    /// <summary>An entity instance.</summary>
    Instance,
}
