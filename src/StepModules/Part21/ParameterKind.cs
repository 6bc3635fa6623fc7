namespace StepModules.Part21;

/// <summary>The forms that a parameter of a record can take.</summary>
public enum ParameterKind
{
    /// <summary>No value: <c>$</c>.</summary>
    Missing,

    /// <summary>A value that a subtype derives: <c>*</c>.</summary>
    Derived,

    /// <summary>A whole number: <c>3</c>.</summary>
    Integer,

    /// <summary>A real number: <c>2.5E-1</c>.</summary>
    Real,

    /// <summary>A text: <c>'top'</c>.</summary>
    String,

    /// <summary>An enumeration's item, a boolean or a logical: <c>.BOTH.</c>, <c>.T.</c>.</summary>
    Enumeration,

    /// <summary>A row of bits: <c>"0FF"</c>.</summary>
    Binary,

    /// <summary>The number of an instance: <c>#15</c>.</summary>
    Reference,

    /// <summary>An aggregate: <c>(#14,#15)</c>.</summary>
    List,

    /// <summary>A value with the name of its type: <c>LENGTH_MEASURE(1.)</c>.</summary>
    Typed,

    /// <summary>Edition 3's name for a value kept elsewhere: <c>@7</c>, <c>@PI</c> or <c>#ORIGIN</c>.</summary>
    External,
}
