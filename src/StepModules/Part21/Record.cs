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
    public List<long> References()
    {
        var numbers = new List<long>();
        foreach (var part in Parts)
        {
            foreach (var parameter in part.ParameterArray)
                CollectReferences(parameter, numbers);
        }

        return numbers;
    }

    public static List<long> ReferencesIn(Parameter parameter)
    {
        var numbers = new List<long>();
        CollectReferences(parameter, numbers);
        return numbers;
    }

    public static void CollectReferences(Parameter parameter, List<long> numbers)
    {
        if (parameter.Kind == ParameterKind.Reference)
            numbers.Add(parameter.Reference);
        else if (parameter.Kind == ParameterKind.Typed)
            CollectReferences(parameter.Inner, numbers);
        if (parameter.Kind != ParameterKind.List)
            return;
        foreach (var item in parameter.ItemArray)
            CollectReferences(item, numbers);
    }
}
