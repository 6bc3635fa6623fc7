using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>The C# names of the variables in one method. C# lets no inner variable hide an outer one.</summary>
internal sealed class Variables
{
    private static readonly HashSet<string> Reserved = ["e", "self", .. Keywords.Reserved, .. Keywords.Contextual];

    private readonly Dictionary<VariableSymbol, string> names = [];
    private readonly Dictionary<VariableSymbol, Expression> aliases = [];
    private readonly HashSet<string> taken = [];
    private int temporaries;

    public string this[VariableSymbol variable] => names[variable];

    public string Declare(VariableSymbol variable)
    {
        var pascal = NameScope.Pascal(variable.Name);
        var name = char.ToLowerInvariant(pascal[0]) + pascal.Substring(1);
        while (Reserved.Contains(name) || !taken.Add(name))
            name += "_";
        return names[variable] = name;
    }

    public string DeclareTemporary(VariableSymbol variable) => names[variable] = Temporary(variable.Name);

    /// <summary>Frees the name at the end of the variable's scope.</summary>
    public void Release(VariableSymbol variable) => taken.Remove(names[variable]);

    /// <summary>Lets a variable stand for an expression.</summary>
    public void Alias(VariableSymbol variable, Expression target) => aliases[variable] = target;

    /// <summary>The expression or, if it is an alias, what that stands for.</summary>
    public Expression Unaliased(Expression expression) =>
        expression is VariableExpression use && aliases.TryGetValue(use.Variable, out var target)
            ? Unaliased(target)
            : expression;

    public string Temporary(string stem) => $"{stem}_{Escape.Literal(++temporaries)}";
}
