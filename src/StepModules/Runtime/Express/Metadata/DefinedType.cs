namespace StepModules.Express;

/// <summary>A TYPE declaration.</summary>
/// <param name="schema">The schema that declares it.</param>
/// <param name="name">Its name.</param>
/// <param name="underlying">Gives what it stands for, on first need.</param>
/// <param name="rules">Gives its WHERE rules, on first need.</param>
public sealed class DefinedType(
    SchemaDefinition schema, string name, Func<ExpressType> underlying, Func<RuleDefinition[]>? rules = null)
    : NamedType(schema, name)
{
    private readonly ScalarTag?[] _tags = new ScalarTag?[(int)ValueKind.Logical + 1];
    private ExpressType? _underlying;
    private RuleDefinition[]? _rules;
    private volatile Logical _hasRules = Logical.Unknown;

    /// <summary>What this type stands for.</summary>
    public ExpressType Underlying => _underlying ?? LazyInitializer.EnsureInitialized(ref _underlying, underlying)!;

    /// <inheritdoc/>
    public override IReadOnlyList<RuleDefinition> Rules =>
        _rules ?? (rules is null ? [] : LazyInitializer.EnsureInitialized(ref _rules, rules)!);

    /// <summary>
    /// Whether it, or a type that it is defined by, has rules. Most have none, and every value is asked.
    /// </summary>
    internal bool HasRules => _hasRules == Logical.Unknown ? FindRules() : _hasRules == Logical.True;

    /// <inheritdoc/>
    public override Value Conform(Value value)
    {
        // A select is not a value's type: the choice within it is.
        if (Resolved is SelectType)
            return value;
        return Resolved.Conform(value).WithType(value.Type is { } own && own.Is(this) ? own : this);
    }

    /// <summary>Whether this is the other type, or is defined in terms of it.</summary>
    internal bool Is(DefinedType other) =>
        Twins.Match(this, other) || (Underlying is DefinedType next && next.Is(other));

    internal ScalarTag TagFor(ValueKind kind) => _tags[(int)kind] ??= new(kind, this);

    private bool FindRules()
    {
        var hasRules = Rules.Count > 0 || Underlying is DefinedType { HasRules: true };
        _hasRules = hasRules ? Logical.True : Logical.False;
        return hasRules;
    }
}
