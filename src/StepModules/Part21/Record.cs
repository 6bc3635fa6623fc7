namespace StepModules.Part21;

/// <summary>What stands to the right of <c>#1=</c>.</summary>
/// <param name="Parts">At least one; as read from a file, one for each name of the row's type.</param>
/// <param name="IsComplex">Whether the parts stand in parentheses.</param>
/// <param name="Fault">Why the record is broken, if it is. The parts then hold what came before the fault.</param>
internal readonly record struct Record(RecordPart[] Parts, bool IsComplex, string? Fault = null)
{
    /// <summary>The row that it was made from, whose strings it spells as that does.</summary>
    public int? CopyOf { get; init; }

    /// <summary>The numbers that it refers to, in order and with repeats.</summary>
    public IEnumerable<long> References() =>
        Parts.SelectMany(part => part.ParameterArray).SelectMany(ReferencesIn);

    public static IEnumerable<long> ReferencesIn(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Reference => [parameter.Reference],
        ParameterKind.List => parameter.ItemArray.SelectMany(ReferencesIn),
        ParameterKind.Typed => ReferencesIn(parameter.Inner),
        _ => [],
    };
}
