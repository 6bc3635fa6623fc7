namespace StepModules.Compiler.Semantics;

/// <summary>A TYPE.</summary>
public sealed class DefinedTypeSymbol : Declaration, IExpressType
{
    /// <summary>What stands after the equals sign, which may be another defined type.</summary>
    public IExpressType Underlying { get; internal set; } = GenericType.Unknown;

    public IReadOnlyList<WhereRule> WhereRules { get; internal set; } = [];

    public IExpressType Resolved => Underlying.Resolved;
}

/// <summary>A SELECT or ENUMERATION, which other types may extend.</summary>
/// <typeparam name="TItem">What it lists.</typeparam>
public abstract class ConstructedType<TItem> : IExpressType
{
    /// <summary>The TYPE that declares it.</summary>
    public required DefinedTypeSymbol Declaration { get; init; }

    public bool IsExtensible { get; init; }

    /// <summary>The type that it extends, or null.</summary>
    public ConstructedType<TItem>? BasedOn { get; internal set; }

    /// <summary>The types of the model that are directly based on it.</summary>
    public IReadOnlyList<ConstructedType<TItem>> Extensions => ExtensionList;

    /// <summary>The items that this declaration lists.</summary>
    public IReadOnlyList<TItem> Items { get; internal set; } = [];

    /// <summary>Its whole domain: the items of the types that it is based on, its own, then its extensions'.</summary>
    public IReadOnlyList<TItem> AllItems { get; internal set; } = [];

    public IExpressType Resolved => this;

    internal List<ConstructedType<TItem>> ExtensionList { get; } = [];

    public override string ToString() => Declaration.Name;
}

/// <summary>A SELECT. Each item is an <see cref="EntitySymbol"/> or a <see cref="DefinedTypeSymbol"/>.</summary>
public sealed class SelectType : ConstructedType<IExpressType>
{
    private IReadOnlyList<IExpressType>? leaves;

    /// <summary>Whether only entities may extend it.</summary>
    public bool IsGenericEntity { get; init; }

    /// <summary>The whole domain with nested selects opened: entities, and defined types that are no selects.</summary>
    public IReadOnlyList<IExpressType> Leaves => leaves ??= FindLeaves();

    // The binder asks these of selects with hundreds of leaves at every use.
    internal IReadOnlyList<IExpressType>? Choices { get; set; }

    internal Binding.Kinds? Kinds { get; set; }

    private List<IExpressType> FindLeaves()
    {
        List<IExpressType> found = [];
        HashSet<IExpressType> seen = [this];
        var pending = new Stack<IExpressType>(AllItems.Reverse());
        while (pending.Count > 0)
        {
            var item = pending.Pop();
            if (item.Resolved is not SelectType nested)
            {
                if (seen.Add(item))
                    found.Add(item);
            }
            else if (seen.Add(nested))
            {
                foreach (var inner in nested.AllItems.Reverse())
                    pending.Push(inner);
            }
        }
        return found;
    }
}

/// <summary>An ENUMERATION.</summary>
public sealed class EnumerationType : ConstructedType<EnumerationItem>;

/// <summary>An item of an enumeration.</summary>
public sealed class EnumerationItem : Symbol
{
    /// <summary>The TYPE that lists it.</summary>
    public required DefinedTypeSymbol Type { get; init; }
}
