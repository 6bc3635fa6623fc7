using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>The names that are visible at a place (clause 10). An inner name hides an outer one.</summary>
internal sealed class Scope
{
    private readonly Scope? parent;
    private Dictionary<string, Symbol>? names;

    public Scope(SchemaSymbol schema) => Schema = schema;

    private Scope(Scope parent) =>
        (this.parent, Schema, Self, Algorithm) = (parent, parent.Schema, parent.Self, parent.Algorithm);

    public SchemaSymbol Schema { get; }

    /// <summary>The entity or defined type that SELF is, if any.</summary>
    public IExpressType? Self { get; private init; }

    /// <summary>The innermost function, procedure or rule, if any.</summary>
    public AlgorithmSymbol? Algorithm { get; private init; }

    /// <summary>Every visible symbol but attributes, for suggestions.</summary>
    public IEnumerable<KeyValuePair<string, Symbol>> Symbols => parent is null
        ? Schema.Names.Select(pair => new KeyValuePair<string, Symbol>(pair.Key, pair.Value))
        : parent.Symbols.Concat(names ?? []);

    public Scope For(IExpressType self) => new(this) { Self = self };

    public Scope Inside(AlgorithmSymbol algorithm) => new(this) { Algorithm = algorithm };

    public Scope With(VariableSymbol variable)
    {
        var scope = new Scope(this);
        scope.Declare(variable);
        return scope;
    }

    /// <summary>Adds a name, unless this scope has it: then the earlier symbol is returned.</summary>
    public Symbol? Declare(Symbol symbol)
    {
        if (Own(symbol.Name) is { } earlier)
            return earlier;
        if (parent is null)
            Schema.Names[symbol.Name] = (Declaration)symbol;
        else
            (names ??= new(StringComparer.OrdinalIgnoreCase))[symbol.Name] = symbol;
        return null;
    }

    /// <summary>The innermost symbol of a name that is a <typeparamref name="T"/>.</summary>
    public T? Find<T>(string name)
        where T : class => Own(name) as T ?? parent?.Find<T>(name);

    /// <summary>Finds a symbol, or reports that there is none; <paramref name="what"/> is like "an entity".</summary>
    public T? Resolve<T>(Identifier name, string what, Faults faults)
        where T : class
    {
        if (Find<T>(name.Text) is { } found)
        {
            CheckUnambiguous(name, found, faults);
            return found;
        }
        if (Find<Symbol>(name.Text) is { } other)
            faults.Report(DiagnosticCodes.WrongKind, name.Span, $"'{name.Text}' is {Describe(other)}, not {what}.");
        else
            ReportUnknown(name, what, Symbols.Where(pair => pair.Value is T).Select(pair => pair.Key), faults);
        return null;
    }

    public void CheckUnambiguous(Identifier name, object found, Faults faults)
    {
        if (Schema.Rivals.TryGetValue(name.Text, out var rival) && Schema.Names[name.Text] is var first
            && first == found)
        {
            faults.Report(
                DiagnosticCodes.AmbiguousName,
                name.Span,
                $"'{name.Text}' comes from both {Source(first)} and {Source(rival)}. Rename one with AS.");
        }

        static string Source(Declaration item) => (item.Schema.IsBuiltIn ? "the built-in " : "") + item.Schema.Name;
    }

    public void ReportUnknown(Identifier name, string what, IEnumerable<string> candidates, Faults faults)
    {
        var message = $"'{name.Text}' is not {what} that {Schema} declares or interfaces.";
        if (Schema.IsIncomplete || Schema.MissingNames.Contains(name.Text))
            faults.Note(message);
        else
            faults.Report(
                DiagnosticCodes.UnknownName, name.Span, message + Suggestions.DidYouMean(name.Text, candidates));
    }

    public static string Describe(Symbol symbol) => symbol switch
    {
        EntitySymbol => "an entity",
        DefinedTypeSymbol => "a type",
        FunctionSymbol => "a function",
        ProcedureSymbol => "a procedure",
        GlobalRuleSymbol => "a rule",
        ConstantSymbol => "a constant",
        SubtypeConstraintSymbol => "a subtype constraint",
        _ => "a variable",
    };

    private Symbol? Own(string name) => parent is null
        ? Schema.Find(name)
        : names is not null && names.TryGetValue(name, out var symbol) ? symbol : null;
}
