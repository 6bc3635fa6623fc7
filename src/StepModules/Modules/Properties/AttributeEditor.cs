using StepModules.Arm;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// Sets and removes the user attributes of one product. It knows them by name, and is kept as long as nothing else
/// edits the document, so that a run of edits is linear.
/// </summary>
internal sealed class AttributeEditor
{
    private readonly StepDocument _document;
    private readonly ChainWriter _chains;
    private readonly Dictionary<string, List<UserAttribute>> _byName = [];
    private readonly List<StepInstance> _counts;
    private readonly MaterialEchoes _echoes;

    private AttributeEditor(StepDocument document, StepInstance product)
    {
        (_document, _chains) = (document, new(document, product));
        foreach (var attribute in UserAttributes.On(_chains.Definitions))
            _byName.GetOrCreate(attribute.Name).Add(attribute);
        _counts =
        [
            .. _chains.Definitions.SelectMany(PropertyChain.Whole).SelectMany(PropertyChain.DefinitionsOn)
                .Where(definition => PropertyChain.NameOf(definition).Means(Phrase.AttributeCounts)),
        ];
        _echoes = new(_chains.Definitions);
    }

    public static void Edit(Product product, Action<AttributeEditor> edit)
    {
        var document = product.RequireDocument();
        document.EditGuarded(() =>
        {
            var kept = document.Features.Get(_ => new Kept());
            if (kept.Version != document.Store.Version)
                kept.Editors = [];
            if (!kept.Editors.TryGetValue(product, out var editor))
                kept.Editors[product] = editor = new(document, product.Instance!);

            kept.Version = -1;
            edit(editor);
            kept.Version = document.Store.Version;
        });
    }

    public void Set(string name, ItemValue given)
    {
        var value = new ItemWriter(_document).AsWritten(given);
        var attributes = _byName.GetOrCreate(name);
        if (attributes.Count > 0 && attributes.TrueForAll(attribute => Says(attribute, value)))
            return;

        if (attributes.Count == 0)
            attributes.Add(Add(name));
        for (var i = 0; i < attributes.Count; i++)
            attributes[i] = Says(attributes[i], value) ? attributes[i] : Change(attributes[i], value);

        if (given.Truth is not null && value.Truth is null)
            Warn("truth-value-as-text", $"the protocol has no truth values, so '{name}' is the text '{value.Text}'");
    }

    public bool Remove(string name)
    {
        if (!_byName.TryGetValue(name, out var attributes))
            return false;

        foreach (var attribute in attributes)
        {
            Recount([Phrase.PartCount, .. KindsOf(attribute.Value)], -1);
            if (attribute.Chain is { } chain)
                ChainWriter.Remove(chain);
            else
                ChainWriter.RemoveDefinition(attribute.Definition);
        }

        _byName.Remove(name);
        if (_byName.Count == 0)
            _echoes.RemoveAll();
        return true;
    }

    // A whole number that the file holds as a real one is no other value.
    private static bool Says(UserAttribute attribute, ItemValue value) =>
        attribute.Value with { IsWhole = value.IsWhole } == value;

    private static Phrase[] KindsOf(ItemValue value) => value switch
    {
        { Text: not null } => [Phrase.TextCount],
        { Truth: not null } => [Phrase.BooleanCount],
        { Unit: not null } => [Phrase.RealCount, Phrase.MeasureCount],
        { Number: not null } => [value.IsWhole ? Phrase.IntegerCount : Phrase.RealCount],
        _ => [],
    };

    private static Mim.Properties.GeneralProperty NewKind(string name) =>
        new() { Id = "", Name = name, Description = Phrase.UserAttribute.Text() };

    /// <summary>Drops what Creo says of an attribute's type, once that is no longer true.</summary>
    private static void ForgetType(StepInstance definition)
    {
        foreach (var association in definition.UsedIn(GeneralPropertyAssociation_DerivedDefinition))
        {
            if (association.Target(GeneralPropertyAssociation_BaseDefinition) is { } kind &&
                kind.UsedIn(PropertyDefinition_Definition).Count > 0)
            {
                association.Store(GeneralPropertyAssociation_BaseDefinition, Value.Of(kind.Copy()));
                ChainWriter.RemoveIfUnused(kind);
            }
        }
    }

    private UserAttribute Add(string name)
    {
        var definition = ChainWriter.AddDefinition(_chains.Home, name, Phrase.UserAttribute.Text());
        var association = new Mim.Properties.GeneralPropertyAssociation
        {
            Name = "",
            Description = "",
            BaseDefinition = NewKind(name),
            DerivedDefinition = new(Value.Of(definition)),
        };
        _document.Store.Add(association.Instance);
        Recount([Phrase.PartCount], +1);
        return new(name, definition, null);
    }

    private UserAttribute Change(UserAttribute attribute, ItemValue value)
    {
        var item = NewItem(attribute, value);
        var (before, after) = (KindsOf(attribute.Value), KindsOf(value));
        var chain = attribute.Chain is { } old
            ? ChainWriter.Replace(old, item)
            : _chains.AddValue(attribute.Definition, "", item);
        if (!before.SequenceEqual(after))
        {
            Recount(before, -1);
            Recount(after, +1);
            ForgetType(attribute.Definition);
            _echoes.Follow(chain);
        }

        return attribute with { Chain = chain };
    }

    private StepInstance NewItem(UserAttribute attribute, ItemValue value)
    {
        // The file's own unit stays, as its symbol may not say all that it is.
        if (attribute is { Chain: { } chain, Value: { Number: not null, Unit: { } old } } && old == value.Unit)
            return ItemValue.WithNumber(chain.Item, value.Number!.Value);
        if (value.Unit is { } unit && !UnitWriter.IsKnown(unit))
            Warn("unknown-unit", $"the unit '{unit}' is not known, so it is written by name and cannot be converted");

        // The item of a new attribute has no name: Open CASCADE would take a named text for the material.
        return new ItemWriter(_document).Make(attribute.Chain?.ItemName ?? "", value);
    }

    /// <summary>Keeps true the numbers of attributes that the exporter wrote for a receiver to check.</summary>
    private void Recount(Phrase[] kinds, int change)
    {
        foreach (var chain in _counts.SelectMany(PropertyChain.From).ToList())
        {
            if (kinds.Any(kind => chain.ItemName.Means(kind)) &&
                ItemValue.Of(chain.Item).Number + change is >= 0 and var count)
            {
                ChainWriter.Replace(chain, ItemValue.WithNumber(chain.Item, count));
            }
        }
    }

    private void Warn(string code, string message) => _document.Store.Warn(code, message, null);

    private sealed class Kept
    {
        public long Version { get; set; } = -1;

        public Dictionary<Product, AttributeEditor> Editors { get; set; } = [];
    }
}
