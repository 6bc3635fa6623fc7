namespace StepModules.Part21;

/// <summary>The upper-case name, or names, that rows share. A broken record without one has the empty name.</summary>
internal sealed class RecordType(string[] names, bool isComplex)
{
    public string[] Names { get; } = names;

    public bool IsComplex { get; } = isComplex;

    public override string ToString() => IsComplex ? "(" + string.Join(" ", Names) + ")" : Names[0];
}
