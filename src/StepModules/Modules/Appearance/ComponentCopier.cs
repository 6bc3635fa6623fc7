using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// Gives some uses of a component a copy of their own: its product, shapes and topology, with all that describes them,
/// such as styles and properties. Lists that hold the original, such as layers and categories, gain the copy. Points,
/// curves, surfaces and the components of an assembly stay shared.
/// </summary>
internal sealed class ComponentCopier(Component component, List<Use> uses)
{
    // The attributes by which the places of a component refer to it. There may be a great many.
    private static readonly AttributeDefinition[] Usages = [ProductDefinitionRelationship_RelatedProductDefinition];
    private static readonly AttributeDefinition[] Links =
        [RepresentationRelationship_Rep1, RepresentationRelationship_Rep2];

    private readonly InstanceStore _store = uses[0].Instance.Owner!;
    private readonly HashSet<StepInstance> _owned = [];
    private readonly HashSet<StepInstance> _listers = [];
    private readonly HashSet<StepInstance> _placeStyles = [];
    private readonly HashSet<StepInstance> _shapes = [.. ShapeGraph.WithLinked(component.Shapes)];

    /// <summary>Returns the copies, by their originals.</summary>
    public Dictionary<StepInstance, StepInstance> Copy()
    {
        var versions = component.Definitions.Targets(ProductDefinition_Formation).ToList();
        Own([.. component.Definitions, .. versions,
            .. versions.Targets(ProductDefinitionFormation_OfProduct), .. _shapes]);

        // A style for certain places goes with the copy if all of them do, and moves there if it is for these uses.
        var moving = _placeStyles.Where(styled => ContextsOf(styled).Any(IsOfTheUses)).ToList();
        Own([.. _placeStyles.Except(moving).Where(styled => ContextsOf(styled).All(_owned.Contains))]);
        foreach (var assignment in moving.SelectMany(Styles.AssignmentsOf))
            _listers.Remove(assignment);

        // A copy says what its original does, so the rules have nothing new to check.
        var (listener, originals) = (_store.Listener, _owned.OrderBy(instance => instance.Row).ToList());
        _store.Listener = null;
        var copies = originals.ToDictionary(original => original, original => original.Copy());
        var copyOf = (StepInstance instance) => copies.GetValueOrDefault(instance) ?? instance;
        foreach (var instance in copies.Values.Concat(moving))
            instance.Redirect(copyOf);
        foreach (var lister in _listers.Except(_owned).Except(_placeStyles))
            lister.ListBeside(copies);
        Repoint(copyOf);
        _store.Listener = listener;

        if (component.Product is { } product)
            copies[product].Store(Product_Id, Value.Of(FreeId(product.Stored(Product_Id).Text ?? "")));
        return copies;
    }

    private static IEnumerable<StepInstance> ContextsOf(StepInstance styled) =>
        Styles.ContextsOf(styled, Styles.AssignmentsOf(styled));

    private static bool IsPartOfShape(StepInstance holder, StepInstance part) => part.Is(Kinds.Element) &&
        (part.Is(Kinds.Body | Kinds.Face | Kinds.Topology | Kinds.Set | Kinds.Wireframe) || holder.Is(Kinds.Set) ||
            (holder.Is(Kinds.Face) && part.UsedIn(StyledItem_Item).Count > 0));

    private bool IsOfTheUses(StepInstance context) => uses.Exists(use => UsageContexts.StandsFor(context, use));

    private void Own(IEnumerable<StepInstance> starts) =>
        Walk.From(starts.Where(_owned.Add).ToList(),
            instance => PartsOf(instance).Concat(Describers(instance)).Where(_owned.Add));

    // Axes stay shared, so that no transformation has to change.
    private static IEnumerable<StepInstance> PartsOf(StepInstance instance) => instance switch
    {
        _ when instance.Is(Kinds.Representation) => instance.Members(Representation_Items)
            .Where(item => !item.Is(Internal.GeometrySchemaDefinitions.Placement) && !item.Is(Kinds.StyledItem)),
        _ when instance.Is(Kinds.Element) => instance.References.Where(part => IsPartOfShape(instance, part)),
        _ => new[] { instance }.Targets(PropertyDefinitionRepresentation_UsedRepresentation)
            .Concat(new[] { instance }.Targets(ContextDependentShapeRepresentation_RepresentationRelation)),
    };

    // A link between two of its shapes is found from the second.
    private IReadOnlyList<StepInstance> UsersOf(StepInstance owned) =>
        owned == component.Definitions.FirstOrDefault() ? _store.Index.ReferrersBesides(owned, Usages)
        : owned == component.Shapes.FirstOrDefault() ? _store.Index.ReferrersBesides(owned, Links)
        : owned.ReferencedBy;

    private IEnumerable<StepInstance> Describers(StepInstance owned)
    {
        foreach (var user in UsersOf(owned).Where(user => !_owned.Contains(user)))
        {
            if (user.Is(PresentationStyleByContext))
                _placeStyles.UnionWith(user.UsedIn(StyledItem_Styles));
            else if (user.Is(Kinds.StyledItem) && Styles.IsForSomePlaces(user))
                _placeStyles.Add(user);
            else if (IsOutside(user, owned))
                continue;
            else if (user.RefersDirectlyTo(owned))
                yield return user;
            else
                _listers.Add(user);
        }

        if (owned.Is(Kinds.StyledItem))
        {
            foreach (var assignment in Styles.AssignmentsOf(owned)
                .Where(one => _owned.Contains(one.Target(PresentationStyleByContext_StyleContext)!)))
                yield return assignment;
        }
    }

    /// <summary>Whether a user is no statement about the component, but something else that has or places it.</summary>
    private bool IsOutside(StepInstance user, StepInstance owned) => user switch
    {
        _ when user.Is(Kinds.StyledItem) => user.Target(StyledItem_Item) != owned,
        _ when user.Is(Kinds.Representation) => !owned.Is(Kinds.StyledItem),
        _ when user.Is(ProductDefinitionRelationship) =>
            user.Target(ProductDefinitionRelationship_RelatingProductDefinition) != owned,
        _ when user.Is(RepresentationRelationship) =>
            !_shapes.IsSupersetOf(user.References.Where(side => side.Is(Kinds.Representation))),
        _ when user.Is(PropertyDefinitionRepresentation) =>
            user.Target(PropertyDefinitionRepresentation_Definition) != owned,
        _ => user.Is(Kinds.Element | Kinds.MappedItem) || user.Is(RepresentationMap) ||
            user.Is(ItemDefinedTransformation) ||
            user.Is(ProductDefinition) || user.Is(ProductDefinitionFormation) ||
            user.Is(ProductDefinitionFormationRelationship),
    };

    private void Repoint(Func<StepInstance, StepInstance> copyOf)
    {
        var maps = new Dictionary<StepInstance, StepInstance>();
        foreach (var link in uses.SelectMany(use => use.Placements.Append(use.Instance)).Distinct())
        {
            if (link.Target(MappedItem_MappingSource) is not { } map)
            {
                link.Redirect(copyOf);
                continue;
            }

            if (!maps.TryGetValue(map, out var own))
                (maps[map] = own = map.Copy()).Redirect(copyOf);
            link.Store(MappedItem_MappingSource, Value.Of(own));
        }

        _store.RemoveOrphans(maps.Keys, maps.ContainsKey);
    }

    // The name stays, but AP203 wants each product's id to be its own.
    private string FreeId(string id)
    {
        var (taken, numbers) = (PartNumbers.Of(_store.Document), Places.Of(_store).CopyNumbers);
        while (true)
        {
            var number = numbers[id] = Math.Max(numbers.GetValueOrDefault(id), 1) + 1;
            if (FormattableString.Invariant($"{id}-{number}") is var candidate && taken.First(candidate) is null)
                return candidate;
        }
    }
}
