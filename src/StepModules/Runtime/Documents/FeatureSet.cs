using StepModules.Express;

namespace StepModules.Documents;

/// <summary>
/// What the features above the runtime keep for one document: an object of each type, made on first need. Several
/// threads may ask at once.
/// </summary>
internal sealed class FeatureSet(StepDocument document) : IChangeObserver
{
    private object[] _features = [];

    public void Listed(StepInstance instance, bool isIn)
    {
        foreach (var feature in _features)
            (feature as IChangeObserver)?.Listed(instance, isIn);
    }

    public void Assigned(StepInstance instance, AttributeDefinition attribute, Value before, Value after)
    {
        foreach (var feature in _features)
            (feature as IChangeObserver)?.Assigned(instance, attribute, before, after);
    }

    public T Get<T>(Func<StepDocument, T> create)
        where T : class
    {
        while (true)
        {
            var known = _features;
            foreach (var feature in known)
            {
                if (feature is T found)
                    return found;
            }

            Interlocked.CompareExchange(ref _features, [.. known, create(document)], known);
        }
    }
}
