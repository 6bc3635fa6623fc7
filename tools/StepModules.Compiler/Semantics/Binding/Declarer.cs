using System.Globalization;
using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>A declaration's symbol and syntax, and the scope in which the names inside it are looked up.</summary>
internal sealed record Declared<TSymbol, TSyntax>(TSymbol Symbol, TSyntax Syntax, Scope Scope);

/// <summary>The first pass: makes a symbol for everything that is declared, and puts it in its scope.</summary>
internal sealed class Declarer(DiagnosticBag diagnostics)
{
    public List<Declared<SchemaSymbol, SchemaSyntax>> Schemas { get; } = [];

    public List<Declared<EntitySymbol, EntitySyntax>> Entities { get; } = [];

    public List<Declared<DefinedTypeSymbol, TypeDeclarationSyntax>> Types { get; } = [];

    public List<Declared<ConstantSymbol, ConstantSyntax>> Constants { get; } = [];

    public List<Declared<AlgorithmSymbol, AlgorithmSyntax>> Algorithms { get; } = [];

    public List<Declared<SubtypeConstraintSymbol, SubtypeConstraintSyntax>> Constraints { get; } = [];

    public static string AlreadyDeclared(string name, SourceSpan earlier, SourceSpan later) =>
        $"'{name}' is already declared "
        + (earlier.Source == later.Source ? FormattableString.Invariant($"on line {earlier.Line}.") : $"at {earlier}.");

    public void Declare(SchemaSyntax syntax, bool isBuiltIn)
    {
        var schema = new SchemaSymbol
        {
            Name = syntax.Name.Text,
            Span = syntax.Name.Span,
            Documentation = Remarks.Documentation(syntax.Name),
            ObjectIdentifier = syntax.VersionId,
            Part = NumberTag(syntax.Name, "part"),
            Edition = NumberTag(syntax.Name, "edition"),
            IsBuiltIn = isBuiltIn,
        };
        var scope = new Scope(schema);
        List<Declaration> all = [];
        schema.Declarations = [.. syntax.Declarations.Select(declaration => Declare(declaration, scope, all))];
        schema.AllDeclarations = all;
        Schemas.Add(new(schema, syntax, scope));
    }

    private int? NumberTag(Identifier name, string tag)
    {
        foreach (var value in Remarks.TagValues(name, tag))
        {
            if (int.TryParse(value.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                return number;
            diagnostics.Warning(DiagnosticCodes.InvalidMetadata, value, $"@{tag} must be followed by a whole number.");
        }
        return null;
    }

    private Declaration Declare(DeclarationSyntax syntax, Scope scope, List<Declaration> all)
    {
        var symbol = NewSymbol(syntax, scope);
        Add(symbol, scope);
        all.Add(symbol);
        switch (symbol, syntax)
        {
            case (EntitySymbol entity, EntitySyntax declaration):
                entity.IsAbstract = declaration.IsAbstract;
                entity.IsIncomplete = declaration.IsDamaged;
                Entities.Add(new(entity, declaration, scope.For(entity)));
                break;
            case (DefinedTypeSymbol type, TypeDeclarationSyntax declaration):
                Types.Add(new(type, declaration, scope.For(type)));
                break;
            case (ConstantSymbol constant, ConstantSyntax declaration):
                Constants.Add(new(constant, declaration, scope));
                break;
            case (SubtypeConstraintSymbol constraint, SubtypeConstraintSyntax declaration):
                Constraints.Add(new(constraint, declaration, scope));
                break;
            case (AlgorithmSymbol algorithm, AlgorithmSyntax declaration):
                DeclareInside(new(algorithm, declaration, scope.Inside(algorithm)), all);
                break;
        }
        return symbol;
    }

    private static Declaration NewSymbol(DeclarationSyntax syntax, Scope scope)
    {
        var (name, span, remark) = (syntax.Name.Text, syntax.Name.Span, Remarks.Documentation(syntax.Name));
        var (schema, owner) = (scope.Schema, scope.Algorithm);
        return syntax switch
        {
            EntitySyntax =>
                new EntitySymbol { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            TypeDeclarationSyntax => new DefinedTypeSymbol
            { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            ConstantSyntax =>
                new ConstantSymbol { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            SubtypeConstraintSyntax => new SubtypeConstraintSymbol
            { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            AlgorithmSyntax { Keyword: TokenKind.Function } =>
                new FunctionSymbol { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            AlgorithmSyntax { Keyword: TokenKind.Procedure } => new ProcedureSymbol
            { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
            _ => new GlobalRuleSymbol
            { Name = name, Span = span, Documentation = remark, Schema = schema, Owner = owner },
        };
    }

    private void DeclareInside(Declared<AlgorithmSymbol, AlgorithmSyntax> declared, List<Declaration> all)
    {
        Algorithms.Add(declared);
        var (algorithm, syntax, scope) = declared;
        algorithm.Parameters =
        [
            .. syntax.Parameters.Select(parameter =>
                Declare(parameter, parameter.IsVar ? VariableKind.VarParameter : VariableKind.Parameter, scope)),
        ];
        algorithm.Declarations = [.. syntax.Declarations.Select(nested => Declare(nested, scope, all))];
        algorithm.Locals = [.. syntax.Locals.Select(local => Declare(local, VariableKind.Local, scope))];
    }

    private VariableSymbol Declare(VariableSyntax syntax, VariableKind kind, Scope scope)
    {
        var variable = new VariableSymbol
        {
            Name = syntax.Name.Text,
            Span = syntax.Name.Span,
            Documentation = Remarks.Documentation(syntax.Name),
            Kind = kind,
        };
        Add(variable, scope);
        return variable;
    }

    private void Add(Symbol symbol, Scope scope)
    {
        if (scope.Declare(symbol) is not { } earlier)
            return;
        var message = AlreadyDeclared(symbol.Name, earlier.Span, symbol.Span);
        if (scope.Algorithm is { } algorithm)
        {
            algorithm.Fault ??= message;
            diagnostics.Warning(DiagnosticCodes.DuplicateName, symbol.Span, message);
        }
        else
        {
            diagnostics.Error(DiagnosticCodes.DuplicateName, symbol.Span, message);
        }
    }
}
