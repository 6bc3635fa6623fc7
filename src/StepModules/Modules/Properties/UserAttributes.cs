using StepModules.Editing;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// One value of a user attribute. It has no chain if the file defines the attribute and gives no value.
/// </summary>
internal sealed record UserAttribute(string Name, StepInstance Definition, PropertyChain? Chain)
{
    public ItemValue Value => Chain is null ? default : ItemValue.Of(Chain.Item);

    public PartProperty ToProperty() => new(Definition, Name, Value);
}

/// <summary>Finds the properties that users gave, which exporters associate with a general_property.</summary>
internal static class UserAttributes
{
    public static bool IsOne(StepInstance definition) =>
        definition.UsedIn(GeneralPropertyAssociation_DerivedDefinition).Count > 0;

    /// <param name="owners">Product definitions or usages.</param>
    public static IEnumerable<UserAttribute> On(IEnumerable<StepInstance> owners) => owners
        .SelectMany(PropertyChain.Whole).SelectMany(PropertyChain.DefinitionsOn).Where(IsOne).SelectMany(ValuesOf);

    public static IEnumerable<UserAttribute> In(StepDocument document) => document.Store
        .Where(shape => shape.Is(GeneralPropertyAssociation)).Targets(GeneralPropertyAssociation_DerivedDefinition)
        .Where(definition => definition.Is(PropertyDefinition) && !definition.Is(ProductDefinitionShape))
        .Distinct().SelectMany(ValuesOf);

    private static IEnumerable<UserAttribute> ValuesOf(StepInstance definition)
    {
        var name = PropertyChain.NameOf(definition);
        var chains = PropertyChain.From(definition).ToList();

        // Pro/ENGINEER calls every definition the same, and gives the real name to the item.
        var itemsAreNamed = chains.Count > 1 || name.Means(Phrase.UserAttribute) || string.IsNullOrWhiteSpace(name);
        return chains.Count == 0
            ? [new(name, definition, null)]
            : chains.Select(chain =>
                new UserAttribute(itemsAreNamed && chain.ItemName != "" ? chain.ItemName : name, definition, chain));
    }
}
