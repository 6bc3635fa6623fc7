namespace StepModules.Compiler.Semantics;

/// <summary>A FUNCTION, PROCEDURE or RULE.</summary>
public abstract class AlgorithmSymbol : Declaration, IEvaluated
{
    /// <summary>The formal parameters. A rule has none.</summary>
    public IReadOnlyList<VariableSymbol> Parameters { get; internal set; } = [];

    /// <summary>What is declared inside it. Nested algorithms may use its parameters and locals.</summary>
    public IReadOnlyList<Declaration> Declarations { get; internal set; } = [];

    /// <summary>The variables of the LOCAL block, in order.</summary>
    public IReadOnlyList<VariableSymbol> Locals { get; internal set; } = [];

    public IReadOnlyList<Statement> Body { get; internal set; } = [];

    /// <summary>Whether it lies on a cycle of calls, which may pass through derived attributes.</summary>
    public bool IsRecursive { get; internal set; }

    public string? Fault { get; internal set; }

    public bool UsesPopulation { get; internal set; }
}

public sealed class FunctionSymbol : AlgorithmSymbol
{
    public IExpressType ReturnType { get; internal set; } = GenericType.Unknown;
}

public sealed class ProcedureSymbol : AlgorithmSymbol;

/// <summary>A global RULE. A fault in its locals or statements is also the fault of each of its WHERE rules.</summary>
public sealed class GlobalRuleSymbol : AlgorithmSymbol
{
    /// <summary>The entities after FOR.</summary>
    public IReadOnlyList<EntitySymbol> Entities { get; internal set; } = [];

    /// <summary>Evaluated after the body, with its locals in scope.</summary>
    public IReadOnlyList<WhereRule> WhereRules { get; internal set; } = [];
}

/// <summary>A constant of a schema or an algorithm.</summary>
public sealed class ConstantSymbol : Declaration, IEvaluated
{
    public IExpressType Type { get; internal set; } = GenericType.Unknown;

    public Expression Value { get; internal set; } = null!;

    public string? Fault { get; internal set; }

    public bool UsesPopulation { get; internal set; }
}

/// <summary>A parameter or variable. An inner one may have the name of an outer one.</summary>
public sealed class VariableSymbol : Symbol
{
    public required VariableKind Kind { get; init; }

    public IExpressType Type { get; internal set; } = GenericType.Unknown;

    /// <summary>The initial value of a local; without one it starts indeterminate.</summary>
    public Expression? Initializer { get; internal set; }
}

public enum VariableKind
{
    Parameter,

    /// <summary>A VAR parameter of a procedure: the caller sees assignments to it.</summary>
    VarParameter,
    Local,
    Query,
    Repeat,
    Alias,
}
