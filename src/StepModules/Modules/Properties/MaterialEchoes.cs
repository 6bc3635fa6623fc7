using StepModules.Editing;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.QualifiedMeasureSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// Open CASCADE takes the last text among a part's properties for its material, and the last measure for its
/// density. So where an attribute follows them, they are stated once more after it: an echo, which is a second
/// property definition with the same representation.
/// </summary>
internal sealed class MaterialEchoes
{
    private static readonly Phrase[] Both = [Phrase.MaterialName, Phrase.Density];

    private readonly Dictionary<(StepInstance? Owner, Phrase What), PropertyChain> _originals = [];
    private readonly Dictionary<(StepInstance? Owner, Phrase What), PropertyChain> _echoes = [];

    public MaterialEchoes(List<StepInstance> definitions)
    {
        foreach (var (owner, what) in definitions.SelectMany(_ => Both, (owner, what) => (owner, what)))
        {
            foreach (var chain in MaterialReader.ChainsOn(owner, what))
            {
                if (!_originals.TryAdd((owner, what), chain) && _originals[(owner, what)] is var first &&
                    chain.Holder == first.Holder && chain.Definition != first.Definition)
                {
                    _echoes[(owner, what)] = chain;
                }
            }
        }
    }

    /// <summary>Echoes what an attribute's value would be taken for.</summary>
    public void Follow(PropertyChain attribute)
    {
        if (TakenFor(attribute) is not { } what || !_originals.TryGetValue((attribute.Owner, what), out var original))
            return;

        var key = (attribute.Owner, what);
        if (_echoes.TryGetValue(key, out var echo) && echo.Definition.Row > attribute.Definition.Row)
            return;
        if (echo is null && original.Definition.Row > attribute.Definition.Row)
            return;

        if (echo is not null)
            ChainWriter.Unlink(echo);
        var description = original.Definition.Stored(PropertyDefinition_Description).Text ?? "";
        var definition =
            ChainWriter.AddDefinition(attribute.Owner!, PropertyChain.NameOf(original.Definition), description);
        _echoes[key] = ChainWriter.Link(definition, original.Holder, original.Item);
    }

    public void RemoveAll()
    {
        foreach (var echo in _echoes.Values.Where(echo => !echo.Link.IsRemoved))
            ChainWriter.Unlink(echo);
        _echoes.Clear();
    }

    private static Phrase? TakenFor(PropertyChain chain) =>
        chain.Item.Is(DescriptiveRepresentationItem) ? Phrase.MaterialName
        : chain.Item.Is(MeasureRepresentationItem) ? Phrase.Density
        : null;
}
