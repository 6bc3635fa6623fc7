using StepModules.Express;

namespace StepModules.Validation;

/// <summary>
/// The global rules on MIM instances, or those on ARM objects, with the name of the RULE that each is in.
/// </summary>
internal sealed class GlobalRules
{
    private readonly MakeupTable<OwnedRule<RuleDefinition>[]> _byMakeup;

    public GlobalRules(SchemaSet? schemas, ModelLevel model, NamePatterns? selection = null)
    {
        var all = (
            from schema in schemas?.Schemas ?? []
            from global in schema.Rules
            from rule in global.Rules
            where (rule.ForEach?.Schema.IsArm ?? SpeaksOfArm(schema)) == (model == ModelLevel.Arm)
            select new OwnedRule<RuleDefinition>(global.Name, rule)).ToList();
        (Model, Selection) = (model, selection);
        OnPopulation = [.. all.Where(global => global.Rule.ForEach is null)];
        _byMakeup = new(makeup => [.. all.Where(global => global.Rule.ForEach is { } entity && makeup.Is(entity))]);
    }

    public ModelLevel Model { get; }

    /// <summary>The only rules, global or not, that are to be evaluated; null for all.</summary>
    public NamePatterns? Selection { get; }

    /// <summary>Those that speak of the population as a whole.</summary>
    public OwnedRule<RuleDefinition>[] OnPopulation { get; }

    /// <summary>Those that speak of each instance of one of the makeup's entities.</summary>
    public OwnedRule<RuleDefinition>[] On(Makeup makeup) => _byMakeup[makeup];

    // A user's schema of rules has no .map to say so.
    private static bool SpeaksOfArm(SchemaDefinition schema) =>
        schema.IsArm || schema.Interfaces.Any(used => used.IsArm);
}
