namespace StepModules.Validation;

/// <summary>Tells which parts the instances of one document belong to. The modules know how.</summary>
internal interface IPartFinder
{
    /// <summary>The names of the parts that an instance serves: in order, and only the first few.</summary>
    IReadOnlyList<string> NamesFor(StepInstance instance);

    /// <summary>What belongs to a part and its components; any other instance with all that it refers to.</summary>
    IEnumerable<StepInstance> ScopeOf(StepInstance instance);
}
