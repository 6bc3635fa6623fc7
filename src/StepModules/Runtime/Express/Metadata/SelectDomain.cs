namespace StepModules.Express;

/// <summary>All that a select admits, with nested selects and extensions opened.</summary>
internal sealed class SelectDomain
{
    private readonly HashSet<NamedType> _choices = new(Twins.Comparer);

    public SelectDomain(SelectType select, SchemaSet? schemas)
    {
        Schemas = schemas;
        Open(select, []);
    }

    /// <summary>The set whose extensions of the select are included, if any.</summary>
    public SchemaSet? Schemas { get; }

    /// <summary>Whether it, or a select within it, is EXTENSIBLE.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>The selects within it that have WHERE rules.</summary>
    public List<DefinedType> NestedWithRules { get; } = [];

    public bool Holds(Value value)
    {
        foreach (var entity in value.Instance?.Makeup.Entities ?? [])
        {
            if (_choices.Contains(entity))
                return true;
        }

        for (var type = value.Type; type is not null; type = type.Underlying as DefinedType)
        {
            if (_choices.Contains(type))
                return true;
        }

        return false;
    }

    /// <summary>Whether what we do not know of an instance might make it a member.</summary>
    public bool MayHold(Makeup makeup) => makeup.HasUnknownPart || (IsOpen && makeup.HasForeignPart);

    private static bool IsBasedOn(SelectType extension, SelectType select) =>
        extension.BasedOn?.Resolved is SelectType basis && (basis == select || IsBasedOn(basis, select));

    private void Open(SelectType select, HashSet<SelectType> opened)
    {
        if (!opened.Add(select))
            return;

        IsOpen |= select.IsExtensible;
        var extensions = (select.IsExtensible ? Schemas?.PossibleExtensions ?? [] : [])
            .Select(type => type.Underlying).OfType<SelectType>()
            .Where(extension => IsBasedOn(extension, select));
        foreach (var member in select.Members.Concat(extensions.SelectMany(extension => extension.Members)))
        {
            if (!_choices.Add(member) || member.Resolved is not SelectType nested)
                continue;
            for (var type = member as DefinedType; type is not null; type = type.Underlying as DefinedType)
            {
                if (type.Rules.Count > 0)
                    NestedWithRules.Add(type);
            }

            Open(nested, opened);
        }
    }
}
