using StepModules.Appearance;
using StepModules.Arm;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationOrganizationSchemaDefinitions;

namespace StepModules.Layers;

/// <summary>Changes layers by their id, which several may share. Its methods run inside an edit.</summary>
internal readonly struct LayerEditor(StepDocument document)
{
    private static AttributeDefinition Items => PresentationLayerAssignment_AssignedItems;

    private Dictionary<string, List<StepInstance>> ById => document.Lookups.LayersById ??= document.Store
        .Where(shape => shape.Is(PresentationLayerAssignment))
        .GroupBy(IdOf, StringComparer.Ordinal)
        .ToDictionary(group => group.Key, group => group.ToList(), StringComparer.Ordinal);

    public StepInstance Add(string id, List<StepInstance> items)
    {
        if (!ById.TryGetValue(id, out var layers))
            return Create(id, items);

        foreach (var item in items)
        {
            if (!LayerMembers.StandInsFor(item).Exists(member => member.UsedIn(Items).Any(layer => IdOf(layer) == id)))
                layers[0].Include(Items, item);
        }

        return layers[0];
    }

    public void Remove(string id, List<StepInstance> items)
    {
        Require(id);
        var leaving = new HashSet<StepInstance>(items);
        var memberships = items.SelectMany(LayerMembers.StandInsFor).Distinct()
            .SelectMany(member => member.UsedIn(Items), (member, layer) => (member, layer))
            .Where(pair => IdOf(pair.layer) == id).ToLookup(pair => pair.layer, pair => pair.member);
        foreach (var group in memberships)
        {
            // A styled representation may stand for more than what is leaving.
            var members = new HashSet<Instance>(group);
            foreach (var staying in group.Except(leaving).SelectMany(LayerMembers.GeometryOf).Except(leaving))
                group.Key.Include(Items, staying);
            if (!group.Key.TryExclude(Items, members.Contains))
                Delete(group.Key);
        }

        foreach (var member in memberships.SelectMany(group => group))
            Sweeper.RemoveIfBlank(member);
    }

    public void Rename(string id, string newId)
    {
        var layers = Require(id);
        if (id == newId)
            return;
        if (ById.ContainsKey(newId))
            throw new StepEditException($"{document.FileName} already has a layer '{newId}'. Merge the two instead.");

        layers.ForEach(layer => layer.Store(PresentationLayerAssignment_Name, Value.Of(newId)));
        ById.Remove(id);
        ById[newId] = layers;
    }

    public StepInstance Merge(string into, List<string> ids)
    {
        var layers = new List<StepInstance>(ById.GetValueOrDefault(into) ?? []);
        foreach (var id in ids)
            layers.AddRange(Require(id));

        var kept = layers.Count > 0 ? layers[0] : Require(into)[0];
        foreach (var layer in layers.Distinct().Skip(1))
        {
            foreach (var member in layer.Members(Items))
                kept.Include(Items, member);
            Discard(layer);
        }

        if (IdOf(kept) != into)
            kept.Store(PresentationLayerAssignment_Name, Value.Of(into));
        document.Lookups.LayersById = null;
        return kept;
    }

    public void Delete(string id)
    {
        var layers = Require(id);
        var members = layers.SelectMany(layer => layer.Members(Items)).ToList();
        layers.ForEach(Discard);
        ById.Remove(id);
        members.ForEach(Sweeper.RemoveIfBlank);
    }

    private static string IdOf(StepInstance layer) => layer.Stored(PresentationLayerAssignment_Name).Text ?? "";

    private List<StepInstance> Require(string id) =>
        ById.GetValueOrDefault(id) ?? throw new StepEditException($"{document.FileName} has no layer '{id}'.");

    private StepInstance Create(string id, List<StepInstance> items)
    {
        if (items.Count == 0)
            throw new StepEditException($"The new layer '{id}' needs at least one item.") { Rule = "bounds" };

        var layer = StylePool.Create(
            PresentationLayerAssignment, [Value.Of(id), Value.Of(""), StylePool.SetOf(items.Select(Value.Of))]);
        document.Store.Add(layer);
        ById[id] = [layer];
        return layer;
    }

    private void Delete(StepInstance layer)
    {
        var id = IdOf(layer);
        Discard(layer);
        if (ById[id].Remove(layer) && ById[id].Count == 0)
            ById.Remove(id);
    }

    /// <summary>Removes a layer with the instances that only say something about it.</summary>
    private void Discard(StepInstance layer)
    {
        Visibility.Release(layer, _ => true);
        foreach (var user in layer.ReferencedBy)
        {
            if (user.Is("presentation_layer_usage") || user.Is("id_attribute") || user.Is("description_attribute"))
                document.Store.RemoveUnused(user);
        }

        document.Arm.Remove(layer.As<Layer>()!.Arm);
    }
}
