using System.Text.Json;
using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Json;

/// <summary>
/// Reads ARM objects. An object is made when it is first met and filled in later, so that references may point forward
/// and no chain deepens the stack.
/// </summary>
internal sealed partial class ObjectReader(ArmNames names, StepDocument? document)
{
    private static readonly string[] Tags = ["$type", "$id", "$instance", "$more"];

    private readonly Dictionary<string, JsonItem> _labelled = [];
    private readonly Dictionary<JsonItem, ArmInstance> _objects = [];
    private readonly List<(JsonItem Item, ArmInstance Arm)> _created = [];
    private readonly Dictionary<Instance, JsonItem> _places = [];

    /// <summary>The objects of earlier values by their ids, to which this value's are added.</summary>
    public Dictionary<string, ArmInstance>? Shared { get; init; }

    /// <summary>Whether an opaque item is read as an empty stand-in instead of being looked up.</summary>
    public bool AllowsStandIns { get; init; }

    public static string Describe(JsonItem opaque) =>
        FormattableString.Invariant($"#{opaque.Required("$instance").AsInstanceNumber()}") +
        $" ({JsonStrings.Shorten(opaque.Required("$mimType").AsString())})";

    /// <summary>The instance that <c>$instance</c> and <c>$mimType</c> name.</summary>
    public static StepInstance FindInstance(JsonItem item, StepDocument? document)
    {
        var (number, type) = (item.Required("$instance").AsInstanceNumber(), item.Required("$mimType").AsString());
        if (document is null)
            throw item.Error(
                $"{Describe(item)} is only named here, so it can be read only against the document that holds it; " +
                "pass that to ArmJson.Deserialize or StepJsonConverter.For");

        var instance = document.Find(number) ?? throw item.Error($"{Describe(item)} is not in {document.FileName}");
        return new HashSet<string>(type.Split('+'), StringComparer.OrdinalIgnoreCase)
            .SetEquals(instance.TypeName.Split('+'))
            ? instance
            : throw item.Error($"{Describe(item)} is of the type {instance.TypeName} in {document.FileName}");
    }

    /// <summary>Reads values that may refer to one another. Call it once.</summary>
    /// <param name="roots">The values.</param>
    /// <param name="view">The class that each is wanted as.</param>
    public ArmInstance[] Read(IReadOnlyList<JsonItem> roots, Type view)
    {
        FindLabels(roots);
        var wanted = names.All.OfType<EntityDefinition>().FirstOrDefault(entity => entity.ViewType == view);
        if (wanted is null && view != typeof(ArmObject) && view != typeof(StepEntity))
            throw new InvalidOperationException($"{view} is no ARM entity of the schemas in use. Name its schemas.");

        ArmInstance[] read = [.. roots.Select(root => ReadObject(root, wanted is null ? null : [wanted]))];
        for (var i = 0; i < _created.Count; i++)
            Fill(_created[i].Item, _created[i].Arm);

        foreach (var root in wanted is null ? [] : read)
            Refinements.Restore(Value.Of(root), wanted!);
        foreach (var (_, arm) in _created)
        {
            foreach (var slot in arm.Makeup.ExplicitSlots)
                Refinements.Restore(arm.Stored(slot), slot.Type);
        }

        var originals = Originals.Find(document, _created);
        foreach (var label in Shared is null ? [] : _labelled)
        {
            if (_objects.TryGetValue(label.Value, out var arm))
                Shared![label.Key] = originals.Of(arm);
        }

        return Array.ConvertAll(read, originals.Of);
    }

    /// <summary>Where a new object or a stand-in is in the JSON.</summary>
    public JsonItem? PlaceOf(Instance arm) => _places.GetValueOrDefault(arm);

    private void FindLabels(IEnumerable<JsonItem> roots)
    {
        var pending = new Stack<JsonItem>(roots.Reverse());
        while (pending.Count > 0)
        {
            var item = pending.Pop();
            if (item.IsObject && item["$id"] is { } id && !_labelled.TryAdd(id.AsString(), item))
                throw id.Error($"another object has the id {JsonStrings.Quote(id.AsString())} too");
            for (var i = item.Children.Count - 1; i >= 0; i--)
                pending.Push(item.Children[i]);
        }
    }

    /// <summary>Reads an object or a reference, which must be of one of the entities, if any are named.</summary>
    private ArmInstance ReadObject(JsonItem item, NamedType[]? wanted)
    {
        var arm = item["$ref"] is { } reference ? Follow(item, reference) : Meet(item);
        return wanted is null || wanted.OfType<EntityDefinition>().Any(entity =>
            arm.Makeup.Is(entity) || (wanted.Length == 1 && arm.IsNew && Refinements.MayBecome(arm.Makeup, entity)))
            ? arm
            : throw item.Error(
                $"expected {string.Join(" or ", wanted.Select(names.Of))} but found {names.Of(arm.Makeup)}");
    }

    private ArmInstance Follow(JsonItem item, JsonItem reference)
    {
        item.Allow("$ref");
        var id = reference.AsString();
        return _labelled.TryGetValue(id, out var target)
            ? Meet(target)
            : Shared?.GetValueOrDefault(id) ?? throw reference.Error($"no object has the id {JsonStrings.Quote(id)}");
    }

    private ArmInstance Meet(JsonItem item)
    {
        if (_objects.TryGetValue(item, out var known))
            return known;

        var makeup = ReadMakeup(item.Required("$type"));
        if (item["$mimType"] is not null)
            return _objects[item] = FindOpaque(item, makeup);
        if (Array.Find(makeup.Leaves, entity => entity.IsAbstract) is { } vague)
            throw item.Error($"{names.Of(vague)} is abstract: name a subtype, or give \"$instance\" and \"$mimType\"");

        item["$instance"]?.AsInstanceNumber();
        var arm = _objects[item] = new(makeup);
        _created.Add((item, arm));
        _places[arm] = item;
        return arm;
    }

    private Makeup ReadMakeup(JsonItem tag)
    {
        Makeup? makeup = null;
        foreach (var name in tag.IsArray ? tag.Children : [tag])
        {
            if (names.ByName.GetValueOrDefault(name.AsString()) is not EntityDefinition entity)
                throw name.Error($"{JsonStrings.Quote(name.AsString())} is no ARM entity of the schemas in use");
            if (makeup is not null && !entity.Makeup.Entities.Any(makeup.Is))
                throw name.Error($"no object can be both {names.Of(makeup)} and {names.Of(entity)}");
            makeup = makeup?.With(entity) ?? entity.Makeup;
        }

        return makeup ?? throw tag.Error("an object needs a type");
    }

    private ArmInstance FindOpaque(JsonItem item, Makeup makeup)
    {
        item.Allow(["$type", "$instance", "$mimType", .. names.MembersOf(makeup).Select(member => member.Name)]);
        if (AllowsStandIns)
        {
            var standIn = new ArmInstance(makeup);
            _places[standIn] = item;
            return standIn;
        }

        var instance = FindInstance(item, document);
        var entity = makeup.Leaves[0];
        return document!.Arm.Table.FamilyOf(entity) is { } family &&
            document.Arm.Read(instance, family, entity.IsAbstract ? entity : null) is { } arm &&
            makeup.Leaves.All(arm.Makeup.Is)
                ? arm
                : throw item.Error($"{instance.Label} is no {names.Of(makeup)}");
    }

    private void Fill(JsonItem item, ArmInstance arm)
    {
        var members = names.MembersOf(arm.Makeup);
        foreach (var child in item.Children)
        {
            if (!Tags.Contains(child.Name) && !Array.Exists(members, member => member.Name == child.Name))
                throw child.Unknown(members.Select(member => member.Name));
        }

        foreach (var (name, slot, type) in members)
        {
            var given = slot.Attribute.IsOptional ? item[name] : item.Required(name);
            if (given is { Kind: not JsonTokenType.Null })
                arm.Store(slot.Attribute, ReadValue(given, type));
        }

        foreach (var postponed in item["$more"]?.AsArray() ?? [])
            ReadObject(postponed, null);
    }
}
