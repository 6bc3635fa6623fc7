namespace StepModules.Documents;

/// <summary>
/// What the features above the runtime keep for one document: an object of each type, made on first need. Several
/// threads may ask at once.
/// </summary>
internal sealed class FeatureSet(StepDocument document)
{
    private object[] _features = [];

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
