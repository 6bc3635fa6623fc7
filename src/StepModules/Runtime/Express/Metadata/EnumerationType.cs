namespace StepModules.Express;

/// <summary>An ordered set of names.</summary>
/// <param name="items">The names in lower case, with those of bases and extensions compiled together with it.</param>
public sealed class EnumerationType(params string[] items) : ExpressType
{
    /// <summary>The names, in lower case and in order.</summary>
    public IReadOnlyList<string> Items => items;

    /// <summary>Whether other schemas may add names.</summary>
    public bool IsExtensible { get; init; }

    /// <summary>The extensible enumeration that this one adds names to.</summary>
    public DefinedType? BasedOn { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"ENUMERATION OF ({string.Join(", ", items)})";

    /// <summary>
    /// Whether it or an extension in the schemas has a name. Without schemas, any extension may exist.
    /// </summary>
    internal bool Holds(string name, SchemaSet? schemas) => IndexOf(name) >= 0
        || (IsExtensible && (schemas is null || schemas.PossibleExtensions.Any(type =>
            type.Underlying is EnumerationType other && other.BasedOn?.Resolved == this &&
            other.Holds(name, schemas))));

    /// <summary>The position of a name in any letter case, or -1.</summary>
    internal int IndexOf(string name)
    {
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Length == name.Length && string.Equals(items[i], name, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        return -1;
    }
}
