using StepModules.Express;

namespace StepModules.Documents;

/// <summary>The instances that have each text in one attribute. As a feature, it is current after any edit.</summary>
internal abstract class TextIndex : IChangeObserver
{
    private static readonly Comparer<StepInstance> ByRow =
        Comparer<StepInstance>.Create((left, right) => left.Row.CompareTo(right.Row));

    private readonly Dictionary<string, SortedSet<StepInstance>> _byText = new(StringComparer.Ordinal);
    private readonly AttributeDefinition _attribute;

    protected TextIndex(InstanceStore store, AttributeDefinition attribute)
    {
        _attribute = attribute;
        foreach (var instance in store.Where(makeup => makeup.Is(attribute.Owner)))
            Listed(instance, isIn: true);
    }

    /// <summary>The first in the file, if any. A missing text counts as empty.</summary>
    public StepInstance? First(string text) => _byText.GetValueOrDefault(text)?.Min;

    /// <summary>A list of its own, in the order of the file.</summary>
    public List<StepInstance> All(string text) => [.. _byText.GetValueOrDefault(text) ?? []];

    public void Listed(StepInstance instance, bool isIn)
    {
        if (instance.Makeup.Is(_attribute.Owner))
            File(instance, instance.Stored(_attribute), isIn);
    }

    public void Assigned(StepInstance instance, AttributeDefinition attribute, Value before, Value after)
    {
        if (instance.IsRemoved || !Twins.Match(attribute, _attribute))
            return;
        File(instance, before, isIn: false);
        File(instance, after, isIn: true);
    }

    private void File(StepInstance instance, Value value, bool isIn)
    {
        var text = value.Text ?? "";
        if (!_byText.TryGetValue(text, out var instances))
            _byText[text] = instances = new(ByRow);
        if (isIn)
            instances.Add(instance);
        else if (instances.Remove(instance) && instances.Count == 0)
            _byText.Remove(text);
    }
}
