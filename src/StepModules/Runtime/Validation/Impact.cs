namespace StepModules;

/// <summary>What a <see cref="Finding"/> means to a system that receives the file.</summary>
public enum Impact
{
    /// <summary>The file departs from the standard, or from a rule of your own, but its data arrives.</summary>
    Conformance,

    /// <summary>A receiving system would lose or misread data.</summary>
    Damage,
}
