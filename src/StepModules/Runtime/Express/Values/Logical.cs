namespace StepModules;

/// <summary>EXPRESS's three-valued truth, in the standard's order.</summary>
public enum Logical
{
    /// <summary>Known to be false.</summary>
    False,

    /// <summary>Neither known to be true nor known to be false.</summary>
    Unknown,

    /// <summary>Known to be true.</summary>
    True,
}
