namespace StepModules.Express;

/// <summary>A RULE declaration, which constrains a whole population.</summary>
/// <param name="name">Its name.</param>
/// <param name="rules">Its WHERE rules.</param>
public sealed class GlobalRule(string name, params RuleDefinition[] rules)
{
    /// <summary>The name, as the schema spells it.</summary>
    public string Name { get; } = name;

    /// <summary>The WHERE rules.</summary>
    public IReadOnlyList<RuleDefinition> Rules { get; } = rules;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
