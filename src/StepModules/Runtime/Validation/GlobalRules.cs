using StepModules.Express;

namespace StepModules.Validation;

/// <summary>
/// The global rules of the MIM schemas, or of the ARM ones, with the name of the RULE that each is in.
/// </summary>
internal sealed class GlobalRules
{
    private readonly ShapeTable<(string Owner, RuleDefinition Rule)[]> _byShape;

    public GlobalRules(SchemaSet? schemas, ModelLevel model)
    {
        var all = (schemas?.Schemas ?? []).Where(schema => schema.IsArm == (model == ModelLevel.Arm))
            .SelectMany(schema => schema.Rules)
            .SelectMany(global => global.Rules, (global, rule) => (global.Name, Rule: rule)).ToList();
        Model = model;
        OnPopulation = [.. all.Where(global => global.Rule.ForEach is null)];
        _byShape = new(shape => [.. all.Where(global => global.Rule.ForEach is { } entity && shape.Is(entity))]);
    }

    public ModelLevel Model { get; }

    /// <summary>Those that speak of the population as a whole.</summary>
    public (string Owner, RuleDefinition Rule)[] OnPopulation { get; }

    /// <summary>Those that speak of each instance of one of the shape's entities.</summary>
    public (string Owner, RuleDefinition Rule)[] On(EntityShape shape) => _byShape[shape];
}
