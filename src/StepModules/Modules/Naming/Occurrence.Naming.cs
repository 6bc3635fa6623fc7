using StepModules.Editing;
using StepModules.Express;
using StepModules.PartData;
using StepModules.Shapes;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules;

public sealed partial class Occurrence
{
    /// <summary>
    /// Gives this use of a part another name. A description that held the old name gets the new one too, as some
    /// systems show that. In a subassembly that is used several times, it has the name in each, with a warning.
    /// </summary>
    /// <exception cref="StepEditException">The name is blank, or the occurrence is no longer in a document.</exception>
    public void Rename(string name)
    {
        Arguments.RequireText(name, nameof(name), "The name of an occurrence");
        var document = Instance.Document ?? throw new StepEditException($"{Instance.Label} is in no document.");
        document.EditGuarded(() =>
        {
            var attribute = Instance.Is(MappedItem) ? RepresentationItem_Name : ProductDefinitionRelationship_Name;
            var (oldName, oldLabel) = (Instance.Stored(attribute).Text, Label);
            if (Description?.Trim() is { Length: > 0 } description && description != name.Trim())
                RenameDescription(description, name, isName: description == oldLabel || description == oldName?.Trim());
            if (oldName == name)
                return;

            Instance.Store(attribute, Value.Of(name));
            if (Path().Skip(1).FirstOrDefault(IsRepeated) is { } repeated)
            {
                document.Store.Warn(
                    "renamed-in-every-copy",
                    $"'{repeated.Label}' is one of several uses of a subassembly, so {Instance} is '{name}' in each",
                    Instance);
            }
        });
    }

    private static bool IsRepeated(Occurrence assembly) =>
        assembly.Instance.Target(ProductDefinitionRelationship_RelatedProductDefinition)
            ?.UsedIn(ProductDefinitionRelationship_RelatedProductDefinition).Count(ProductStructure.IsUsage) > 1;

    private void RenameDescription(string description, string name, bool isName)
    {
        if (isName || StockPhrases.Is("no-name", description))
        {
            Instance.Store(ProductDefinitionRelationship_Description, Value.Of(name));
            return;
        }

        Instance.Owner!.Warn(
            "description-kept",
            $"{Instance} keeps its description '{description}', which Open CASCADE shows in place of its name",
            Instance);
    }
}
