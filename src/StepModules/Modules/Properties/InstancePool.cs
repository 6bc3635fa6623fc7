using StepModules.Express;

namespace StepModules.PartData;

/// <summary>
/// Finds instances of an entity by a text, without a search for each edit. It knows those that the document had when it
/// was first asked and those that it is told of, and checks each before it answers, so no edit makes it wrong.
/// </summary>
internal sealed class InstancePool(StepDocument document, EntityDefinition entity, Func<StepInstance, string?> keyOf)
{
    private Dictionary<string, List<StepInstance>>? _known;

    public StepInstance? Find(string key) =>
        Known().GetValueOrDefault(key)?.Find(instance => instance.Document == document && keyOf(instance) == key);

    public StepInstance FindOrAdd(string key, Func<MimEntity> make)
    {
        if (Find(key) is { } found)
            return found;

        var made = make().Instance;
        document.Store.Add(made);
        Note(made);
        return made;
    }

    /// <summary>Tells it of an instance that is new, or has a new key.</summary>
    public void Note(StepInstance instance)
    {
        if (keyOf(instance) is { } key)
            Known().GetOrCreate(key).Add(instance);
    }

    private Dictionary<string, List<StepInstance>> Known()
    {
        if (_known is null)
        {
            _known = [];
            foreach (var instance in document.Store.Where(shape => shape.Is(entity)))
                Note(instance);
        }

        return _known;
    }
}
