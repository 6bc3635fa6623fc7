namespace StepModules.Express;

/// <summary>A choice among entities and defined types.</summary>
/// <param name="members">The choices, with those of extensions that were compiled together with this type.</param>
public sealed class SelectType(params NamedType[] members) : ExpressType
{
    private SelectDomain? _own;
    private SelectDomain? _extended;

    /// <summary>The choices, which may be selects themselves.</summary>
    public IReadOnlyList<NamedType> Members { get; } = members;

    /// <summary>Whether other schemas may add choices. Such a select accepts any foreign instance.</summary>
    public bool IsExtensible { get; init; }

    /// <summary>The extensible select that this one adds choices to.</summary>
    public DefinedType? BasedOn { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"SELECT ({string.Join(", ", Members)})";

    /// <summary>All that it admits. Only schemas that build on others can add to what was compiled with it.</summary>
    internal SelectDomain DomainIn(SchemaSet? schemas)
    {
        var own = _own ??= new(this, null);
        if (!own.IsOpen || schemas?.Basis is null)
            return own;
        return _extended is { } last && last.Schemas == schemas ? last : _extended = new(this, schemas);
    }
}
