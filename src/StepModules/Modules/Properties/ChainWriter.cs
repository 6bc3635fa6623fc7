using StepModules.Editing;
using StepModules.Express;
using StepModules.Shapes;
using static StepModules.Internal.MeasureSchemaDefinitions;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.QualifiedMeasureSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>Adds, changes and removes the property chains of one product. What others share is copied first.</summary>
internal sealed class ChainWriter(StepDocument document, StepInstance product)
{
    private StepInstance? _home, _context;

    public List<StepInstance> Definitions { get; } = ProductStructure.DefinitionsOf(product);

    /// <summary>The product definition that takes new properties.</summary>
    public StepInstance Home => _home ??=
        MainVersion.DefinitionAmong(Definitions) ??
        throw new StepEditException(
            $"{document.FileName}: {product.Label} has no product_definition to take a property.");

    // A number without a unit of its own needs a context that has units.
    private StepInstance Context => _context is { IsRemoved: false } ? _context : _context =
        ProductStructure.ShapesOf(Home).Targets(Representation_ContextOfItems)
            .FirstOrDefault(context => context.Is(GlobalUnitAssignedContext)) ?? NewContext();

    public static StepInstance AddDefinition(StepInstance owner, string name, string description)
    {
        var definition = new Mim.Properties.PropertyDefinition
        {
            Name = name,
            Description = description,
            Definition = new(Value.Of(owner)),
        };
        owner.Owner!.Add(definition.Instance);
        return definition.Instance;
    }

    public static PropertyChain Link(StepInstance definition, StepInstance holder, StepInstance item)
    {
        var link =
            new Mim.Properties.PropertyDefinitionRepresentation { Definition = new(Value.Of(definition)) }.Instance;
        link.Store(PropertyDefinitionRepresentation_UsedRepresentation, Value.Of(holder));
        definition.Owner!.Add(link);
        return new(definition, link, holder, item);
    }

    /// <summary>Puts another item in the place of a chain's.</summary>
    public static PropertyChain Replace(PropertyChain chain, StepInstance item)
    {
        var holder = OwnHolder(chain);
        var items = holder.Values(Representation_Items);
        holder.Store(
            Representation_Items,
            Value.Of(items.WithMembers([.. items.Select(old => old.Instance == chain.Item ? Value.Of(item) : old)])));
        Leftovers.Sweep([chain.Item], IsDisposable);
        return chain with { Holder = holder, Item = item };
    }

    /// <summary>Removes a chain's item, and as much of the chain as has no other.</summary>
    public static void Remove(PropertyChain chain)
    {
        if (HolderOf(chain).Values(Representation_Items).Count > 1)
        {
            OwnHolder(chain).TryExclude(Representation_Items, [chain.Item]);
            Leftovers.Sweep([chain.Item], IsDisposable);
        }
        else
        {
            Unlink(chain);
        }
    }

    public static void Unlink(PropertyChain chain)
    {
        Leftovers.Remove(chain.Link, IsDisposable);
        if (chain.Definition.UsedIn(PropertyDefinitionRepresentation_Definition).Count == 0)
            RemoveDefinition(chain.Definition);
    }

    /// <summary>Removes a property definition with its values, its association and its place in a group.</summary>
    public static void RemoveDefinition(StepInstance definition)
    {
        foreach (var user in definition.ReferencedBy)
        {
            var kind = user.Target(GeneralPropertyAssociation_BaseDefinition);
            if (kind is not null || user.Is(PropertyDefinitionRepresentation) ||
                user.Is("property_definition_relationship"))
                Leftovers.Remove(user, IsDisposable);
            if (kind is not null)
                RemoveIfUnused(kind);
        }

        Leftovers.Remove(definition, IsDisposable);
    }

    /// <summary>
    /// Removes a general_property that no attribute is of, with the property by which Creo gives its type.
    /// </summary>
    public static void RemoveIfUnused(StepInstance kind)
    {
        var notes = kind.UsedIn(PropertyDefinition_Definition);
        if (notes.Count == 1 && !Leftovers.IsShared(kind, besides: notes[0]) && !UserAttributes.IsOne(notes[0]))
            RemoveDefinition(notes[0]);
        Leftovers.Sweep([kind], instance => instance == kind);
    }

    /// <summary>Whether it is a value, or a part of one, that means nothing once no property has it.</summary>
    public static bool IsDisposable(StepInstance instance) => instance.Is(Representation)
        ? instance.Members(Representation_Items).All(IsValue)
        : IsValue(instance) || instance.Is(NamedUnit) || instance.Is(DerivedUnit) || instance.Is(DerivedUnitElement) ||
            instance.Is(DimensionalExponents) || instance.Is(RepresentationContext);

    /// <summary>Gives a property definition a value.</summary>
    public PropertyChain AddValue(StepInstance definition, string holderName, StepInstance item)
    {
        // AP203's first edition has no items for text, and a rule that every representation be of a shape.
        var holder = document.ProtocolHas(DescriptiveRepresentationItem) == false
            ? new Mim.ShapeRepresentation()
            : new Mim.Representation();
        holder.Name = holderName;
        holder.Instance.Store(Representation_ContextOfItems, Value.Of(Context));
        holder.Items.Add(item.View<Mim.RepresentationItem>()!);
        return Link(definition, holder.Instance, item);
    }

    private static bool IsValue(StepInstance item) =>
        item.Is(DescriptiveRepresentationItem) || item.Is(MeasureWithUnit) || item.Is(ValueRepresentationItem) ||
        item.Is(Internal.Iso13584GenericExpressionsSchemaDefinitions.GenericLiteral);

    // An edit of another item of the same representation may have copied it since the chain was read.
    private static StepInstance HolderOf(PropertyChain chain) =>
        chain.Link.Target(PropertyDefinitionRepresentation_UsedRepresentation)!;

    private static StepInstance OwnHolder(PropertyChain chain)
    {
        var holder = HolderOf(chain);
        if (!Leftovers.IsShared(holder, besides: chain.Link))
            return holder;

        var copy = holder.Copy();
        chain.Link.Store(PropertyDefinitionRepresentation_UsedRepresentation, Value.Of(copy));
        Leftovers.Sweep([holder], IsDisposable);
        return copy;
    }

    private StepInstance NewContext()
    {
        var context = new Mim.GeometricRepresentationContext
        {
            ContextIdentifier = "",
            ContextType = "",
            CoordinateSpaceDimension = 3,
        };
        var units = UnitWriter.Of(document);
        context.Also<Mim.GlobalUnitAssignedContext>().Units
            .AddRange([units.Make("mm"), units.Make("rad"), units.Make("sr")]);
        return context.Instance;
    }
}
