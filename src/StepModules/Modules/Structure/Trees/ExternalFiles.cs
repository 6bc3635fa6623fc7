using StepModules.Editing;
using static StepModules.Internal.DocumentAssignmentMimDefinitions;
using static StepModules.Internal.DocumentSchemaDefinitions;
using static StepModules.Internal.ExternalItemIdentificationAssignmentMimDefinitions;
using static StepModules.Internal.ExternalReferenceSchemaDefinitions;
using static StepModules.Internal.FileIdentificationMimDefinitions;
using static StepModules.Internal.ManagementResourcesSchemaDefinitions;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>Finds the name of the file that holds a part's shape.</summary>
internal static class ExternalFiles
{
    /// <summary>
    /// The spellings to try, the best first. A part with a shape or components of its own has none: a file that it
    /// names
    /// is a drawing, or the native model.
    /// </summary>
    public static List<string> NamesOf(Component component)
    {
        var files = component.Definitions.SelectMany(DocumentsOf).Concat(component.Shapes.SelectMany(OwnersOf))
            .Distinct();
        var names = files.Select(file => SpellingsOf(file).ToList())
            .OrderBy(spellings => !spellings.Exists(LooksLikeStep))
            .FirstOrDefault(spellings => spellings.Count > 0);
        return names is null || component.HasMatter || component.Uses.Length > 0 ? [] : names;
    }

    private static bool LooksLikeStep(string name) =>
        name.Split('.').Skip(1).Any(extension => StockPhrases.Is("step-extension", extension));

    private static IEnumerable<StepInstance> DocumentsOf(StepInstance definition) =>
        definition.UsedIn(PropertyDefinition_Definition).Prepend(definition)
            .SelectMany(item => item.UsedIn(AppliedDocumentReference_Items)).Targets(DocumentReference_AssignedDocument)
            .SelectMany(document => FilesBehind(document).Prepend(document))
            .Concat(definition.Members(ProductDefinitionWithAssociatedDocuments_DocumentationIds));

    // Open CASCADE refers to a document that is also a product, whose definition lists the file.
    private static IEnumerable<StepInstance> FilesBehind(StepInstance document) =>
        document.UsedIn(DocumentProductAssociation_RelatingDocument).Targets(DocumentProductAssociation_RelatedProduct)
            .SelectMany(one =>
            one.UsedIn(ProductDefinition_Formation).Concat(ProductStructure.DefinitionsOf(one)).Append(one))
            .SelectMany(definition => definition.Members(ProductDefinitionWithAssociatedDocuments_DocumentationIds));

    // The file's 'external definition' is the part's empty shape.
    private static IEnumerable<StepInstance> OwnersOf(StepInstance shape) =>
        shape.UsedIn(PropertyDefinitionRepresentation_UsedRepresentation)
            .Targets(PropertyDefinitionRepresentation_Definition)
            .Targets(PropertyDefinition_Definition).Where(owner => owner.Is(DocumentFile));

    private static IEnumerable<string> SpellingsOf(StepInstance document)
    {
        var spellings = document.Is(DocumentFile)
            ? document.UsedIn(AppliedExternalIdentificationAssignment_Items).SelectMany(Assigned)
                .Append(document.Stored(Document_Id).Text)
            : StockPhrases.Is("file-type", document.Target(Document_Kind)?.Stored(DocumentType_ProductDataType).Text)
                ? [document.Stored(Document_Name).Text, document.Stored(Document_Id).Text]
                : [];
        return spellings.OfType<string>().Where(name => name.Trim().Length > 0).Distinct();
    }

    // The source may be blank, the file's name again, or its folder.
    private static IEnumerable<string?> Assigned(StepInstance assignment)
    {
        var id = assignment.Stored(IdentificationAssignment_AssignedId).Text;
        var source = assignment.Target(ExternalIdentificationAssignment_Source)?.Stored(ExternalSource_SourceId).Text;
        var isFolder = !string.IsNullOrWhiteSpace(id) && !string.IsNullOrWhiteSpace(source) && !LooksLikeStep(source!);
        return [id, isFolder ? $"{source}/{id}" : source];
    }
}
