using StepModules.Editing;
using StepModules.Express;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Validation;

/// <summary>
/// Follows an instance to the products that it serves. Most serve whoever refers to them: a point its face, the face
/// its solid. Some serve what they refer to: a styled item its face, a shape's link its product definition. Each answer
/// is kept, so that any number of findings costs one pass at most.
/// </summary>
internal sealed class PartFinder : IPartFinder
{
    // One more than a message shows, so that it can say whether there are others.
    private const int MostNames = 3;

    private static readonly AttributeDefinition[] Subjects =
    [
        StyledItem_Item, ProductDefinitionFormation_OfProduct, ProductDefinition_Formation,
        ProductDefinitionRelationship_RelatingProductDefinition, PropertyDefinition_Definition, ShapeAspect_OfShape,
        PropertyDefinitionRepresentation_Definition, ContextDependentShapeRepresentation_RepresentedProductRelation,
        GeneralPropertyAssociation_DerivedDefinition,
    ];

    private readonly Dictionary<StepInstance, string[]> _names = [];
    private readonly Dictionary<StepInstance, StepInstance[]> _served = [];

    public IReadOnlyList<string> NamesFor(StepInstance instance)
    {
        foreach (var next in Graph.DependenciesFirst([instance], one => !_names.ContainsKey(one), Served))
            _names[next] = next.Is(Product) ? [NameOf(next)] : Union(Served(next));
        return _names[instance];
    }

    public IEnumerable<StepInstance> ScopeOf(StepInstance instance)
    {
        if (!instance.Is(Product))
            return Walk.From([instance], one => one.References);

        var components = Walk.From(
            ProductStructure.DefinitionsOf(instance),
            whole => ProductStructure.UsagesIn(whole).Select(ProductStructure.ComponentOf).OfType<StepInstance>());
        var servers = new Dictionary<StepInstance, HashSet<StepInstance>>();
        return Walk.From(
            components.Select(ProductStructure.ProductOf).OfType<StepInstance>().Prepend(instance),
            one => one.References.Concat(one.ReferencedBy).Where(neighbour => Serves(neighbour, one)));

        // A colour or a unit may serve a great many.
        bool Serves(StepInstance server, StepInstance one) => Served(server) is var all && all.Length <= MostNames
            ? all.Contains(one)
            : (servers.GetValueOrDefault(server) ?? (servers[server] = [.. all])).Contains(one);
    }

    private static string NameOf(StepInstance product) =>
        product.Stored(Product_Name).Text is { } name && name.Trim().Length > 0
            ? name
            : product.Stored(Product_Id).Text ?? "";

    private static StepInstance? SubjectOf(StepInstance instance) => Subjects
        .Where(attribute => instance.Is(attribute.Owner)).Select(instance.Target)
        .FirstOrDefault(one => one is not null);

    private static bool IsDescribed(StepInstance representation) =>
        representation.UsedIn(PropertyDefinitionRepresentation_UsedRepresentation).Count > 0;

    private static IEnumerable<StepInstance> FindServed(StepInstance instance)
    {
        if (instance.Is(Product))
            return [];
        if (SubjectOf(instance) is { } subject)
            return [subject];
        if (instance.Is(Representation) && IsDescribed(instance))
            return instance.UsedIn(PropertyDefinitionRepresentation_UsedRepresentation);

        // A link that places no component joins a product's shape to the representation that holds its solids.
        var users = instance.ReferencedBy.Where(user => SubjectOf(user) != instance).ToList();
        if (instance.Is(RepresentationRelationship) && users.Count == 0)
            return instance.References.Where(side => side.Is(Representation) && IsDescribed(side));

        // A component's origin is also used by the transformations that place it in its assemblies.
        return users.Exists(user => user.Is(Representation))
            ? users.Where(user => !user.Is(ItemDefinedTransformation))
            : users;
    }

    private StepInstance[] Served(StepInstance instance) =>
        _served.GetValueOrDefault(instance) ?? (_served[instance] = [.. FindServed(instance)]);

    // What is still on the way, in a cycle, has no names yet.
    private string[] Union(StepInstance[] served) => served is [var only]
        ? _names.GetValueOrDefault(only) ?? []
        : [.. served.SelectMany(one => _names.GetValueOrDefault(one) ?? []).Distinct()
            .OrderBy(name => name, StringComparer.Ordinal).Take(MostNames)];
}
