using StepModules.Arm;

namespace StepModules.Cli.Inspection;

/// <summary>What <c>property list</c> reports on: some parts, or the whole file.</summary>
internal sealed class PartData
{
    private readonly List<Product> _parts;

    public PartData(StepDocument document, Func<StepDocument, List<Product>>? select)
    {
        _parts = select?.Invoke(document) ?? [.. document.All<Product>()];
        Attributes = select is null
            ? [.. document.Properties.OrderBy(attribute => attribute.Instance.Number)]
            : [.. _parts.SelectMany(part => part.Properties)];
    }

    public List<PartProperty> Attributes { get; }

    public IEnumerable<(Product Part, T Fact)> Each<T>(Func<Product, IEnumerable<T>> factsOf) =>
        _parts.SelectMany(factsOf, (part, fact) => (part, fact));
}
