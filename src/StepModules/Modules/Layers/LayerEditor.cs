using StepModules.Appearance;
using StepModules.Arm;
using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.BasicAttributeSchemaDefinitions;
using static StepModules.Internal.PresentationOrganizationSchemaDefinitions;

namespace StepModules.Layers;

/// <summary>Changes layers by their id, which several may share. Its methods run inside an edit.</summary>
internal readonly struct LayerEditor(StepDocument document, EditGuard guard)
{
    private static AttributeDefinition Items => PresentationLayerAssignment_AssignedItems;

    private LayerIds ById => document.Features.Get(one => new LayerIds(one.Store));

    public static void Edit(StepDocument document, string id, Action<LayerEditor> edit)
    {
        _ = id ?? throw new ArgumentNullException(nameof(id));
        if (document.Store.Schemas.Catalog.EntityOfView(typeof(Layer)) is null)
            throw new StepEditException(
                $"The schemas of {document.FileName} have no layers. Add Layer_assignment_arm to them.");
        Lookups.Edit(document, guard => edit(new(document, guard)));
    }

    public StepInstance Add(string id, List<StepInstance> items)
    {
        if (ById.First(id) is not { } first)
            return Create(id, items);

        foreach (var item in items)
        {
            if (!LayerMembers.StandInsFor(item).Exists(member => member.UsedIn(Items).Any(layer => IdOf(layer) == id)))
                first.Include(Items, item);
        }

        return first;
    }

    public void Remove(string id, List<StepInstance> items)
    {
        _ = ById.First(id) ?? throw NoSuchLayer(id);
        var leaving = new HashSet<StepInstance>(items);
        var memberships = items.SelectMany(LayerMembers.StandInsFor).Distinct()
            .SelectMany(member => member.UsedIn(Items), (member, layer) => (member, layer))
            .Where(pair => IdOf(pair.layer) == id).ToLookup(pair => pair.layer, pair => pair.member);
        foreach (var group in memberships)
        {
            // A styled representation may stand for more than what is leaving.
            var members = new HashSet<Instance>(group);
            foreach (var staying in group.Where(Stays).SelectMany(LayerMembers.GeometryOf).Where(Stays))
                group.Key.Include(Items, staying);
            if (!group.Key.TryExclude(Items, members))
                Discard(group.Key);
        }

        Sweeper.RemoveBlank(memberships.SelectMany(group => group));

        bool Stays(StepInstance item) => !leaving.Contains(item);
    }

    public void RemoveWithFaces(string id, List<StepInstance> bodies) =>
        Remove(id, [.. bodies.Union(Shapes.ShapeContents.FacesIn(bodies))]);

    public void Rename(string id, string newId)
    {
        var layers = Require(id);
        if (id == newId)
            return;
        if (ById.First(newId) is not null)
            throw new StepEditException($"{document.FileName} already has a layer '{newId}'. Merge the two instead.");

        layers.ForEach(layer => layer.Store(PresentationLayerAssignment_Name, Value.Of(newId)));
    }

    public StepInstance Merge(string into, List<string> ids)
    {
        var layers = ById.All(into);
        foreach (var id in ids)
            layers.AddRange(Require(id));

        var kept = layers.Count > 0 ? layers[0] : Require(into)[0];
        foreach (var layer in layers.Distinct().Skip(1))
        {
            MoveMembers(layer, kept);
            Discard(layer);
        }

        if (IdOf(kept) != into)
            kept.Store(PresentationLayerAssignment_Name, Value.Of(into));
        return kept;
    }

    public void Delete(string id)
    {
        var layers = Require(id);
        var members = layers.SelectMany(layer => layer.Members(Items)).ToList();
        layers.ForEach(Discard);
        Sweeper.RemoveBlank(members);
    }

    private static string IdOf(StepInstance layer) => layer.Stored(PresentationLayerAssignment_Name).Text ?? "";

    private List<StepInstance> Require(string id) =>
        ById.All(id) is [_, ..] layers ? layers : throw NoSuchLayer(id);

    private StepEditException NoSuchLayer(string id) => new($"{document.FileName} has no layer '{id}'.");

    private StepInstance Create(string id, List<StepInstance> items)
    {
        var created = new Mim.PresentationLayerAssignment { Name = id, Description = "" };
        created.AssignedItems.AddRange(items.Select(item => new Mim.LayeredItem(Value.Of(item))));
        var layer = created.Instance;
        document.Store.Add(layer);
        return layer;
    }

    private void MoveMembers(StepInstance from, StepInstance to)
    {
        if (from.IsFromFile && from.OriginalRecord.Fault is { } fault)
            throw new StepEditException($"{document.FileName}({from.Line}): {from.Label} cannot be merged: {fault}");

        // Members that are in another file, or nowhere, come along too.
        if (from.HasUnreadableValue)
            guard.Inherit(to, from);
        foreach (var member in from.Values(Items))
            to.Include(Items, member);

        var description = from.Stored(PresentationLayerAssignment_Description).Text ?? "";
        if (description.Trim().Length > 0 && description != to.Stored(PresentationLayerAssignment_Description).Text)
            document.Store.Warn(
                "layer-description-lost", $"the description '{description}' of {from.Label} is not kept", from);
        if (Visibility.IsHidden(from) is var wasHidden && wasHidden != Visibility.IsHidden(to))
        {
            var now = wasHidden ? "shown" : "hidden";
            document.Store.Warn(
                "layer-visibility-changed", $"the items of {from.Label} are now on a layer that is {now}", from);
        }
    }

    /// <summary>Removes a layer with the instances that only say something about it.</summary>
    private void Discard(StepInstance layer)
    {
        Visibility.Release([layer], _ => true);
        foreach (var user in layer.ReferencedBy)
        {
            if (user.Is(Kinds.LayerUsage) || user.Is(IdAttribute) || user.Is(DescriptionAttribute))
                document.Store.RemoveUnused(user);
        }

        document.Arm.Remove(layer.As<Layer>()!.Arm);
    }

    private sealed class LayerIds(InstanceStore store) : TextIndex(store, PresentationLayerAssignment_Name);
}
