using StepModules.Compiler.CSharp.Rules;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// Writes the Definitions class of a schema, which describes its entities and types to the runtime. Its field
/// initializers touch no other such class, so that schemas may refer to each other in any order.
/// </summary>
internal sealed class DefinitionsEmitter(SchemaSymbol schema, Names names, RuleEmitter rules)
{
    private const string Field = "internal static readonly";

    private readonly CodeWriter code = names.NewFile();

    /// <summary>Writes the class that looks up, once, what the inputs use of the built-in schemas.</summary>
    public static GeneratedFile EmitBuiltIns(Names names)
    {
        var code = names.NewFile();
        using (code.Block($"internal static class {Names.BuiltInHolder}"))
        {
            foreach (var symbol in names.UsedBuiltIns)
            {
                var (type, lookup) = symbol switch
                {
                    EntitySymbol entity => ("EntityDefinition", $"{names.SchemaDefinition(entity.Schema)}.Entity"),
                    DefinedTypeSymbol defined => ("DefinedType", $"{names.SchemaDefinition(defined.Schema)}.Type"),
                    _ => ("AttributeDefinition", $"{names.Field(((AttributeSymbol)symbol).Entity)}.Attribute"),
                };
                code.Line($"{Field} {type} {names.Field(symbol)} =", $"{lookup}({Escape.Literal(symbol.Name)});");
            }
        }
        return new("Definitions/BuiltIn.Definitions.g.cs", code.ToString());
    }

    public GeneratedFile Emit()
    {
        code.Comment("A lambda runs after the fields that it reads are set, which the nullable analysis cannot see.");
        code.Line("#nullable disable warnings");
        code.Gap();
        using (code.Block($"internal static class {names.Holder(schema)}"))
        {
            foreach (var declaration in schema.AllDeclarations)
            {
                code.Gap();
                if (declaration is EntitySymbol entity)
                    EmitEntity(entity);
                else if (declaration is DefinedTypeSymbol type)
                    EmitType(type);
            }
        }
        return new($"Definitions/{names.Schema(schema)}.Definitions.g.cs", code.ToString());
    }

    private string Definition(Symbol symbol) => names.Definition(symbol, schema);

    private string TypeOf(IExpressType type, Declaration owner) => new TypeDefinitions(owner, names, rules).Of(type);

    private void EmitType(DefinedTypeSymbol type)
    {
        var end = type.WhereRules.Count == 0 ? ");" : ",";
        code.Line($"{Field} DefinedType {names.Field(type)} = new(");
        using var arguments = code.Indent();
        code.Line($"{names.SchemaDefinition(schema)}, {Escape.Literal(type.Name)},");
        switch (type.Underlying)
        {
            case SelectType select:
                var members = select.AllItems.Select(item => Definition((Symbol)item));
                code.List("() => new SelectType(", members, ")" + Extensibility(select) + end);
                break;
            case EnumerationType enumeration:
                var items = enumeration.AllItems.Select(item => Escape.Literal(item.Name.ToLowerInvariant()));
                code.List("() => new EnumerationType(", items, ")" + Extensibility(enumeration) + end);
                break;
            default:
                code.Line($"() => {TypeOf(type.Underlying, type)}{end}");
                break;
        }
        if (type.WhereRules.Count > 0)
            code.List("() => [", type.WhereRules.Select(rules.Where), "]);");
    }

    private string Extensibility<TItem>(ConstructedType<TItem> type) => TypeDefinitions.Initializer(
        type.IsExtensible ? "IsExtensible = true" : null,
        type.BasedOn is { } basis ? $"BasedOn = {Definition(basis.Declaration)}" : null);

    private void EmitEntity(EntitySymbol entity)
    {
        var (field, view) = (names.Field(entity), names.Type(entity));
        var shortName = entity.ShortName is null || names.IsArm(schema)
            ? null
            : $"ShortName = {Escape.Literal(entity.ShortName)}";

        // No field starts with an underscore or a small letter. Thousands of long lambdas in one static constructor
        // would take the C# compiler far longer than these methods.
        code.Line($"{Field} EntityDefinition {field} = new(");
        using (code.Indent())
        {
            code.Line($"{names.SchemaDefinition(schema)}, {Escape.Literal(entity.Name)}, typeof({view}),");
            code.Line($"i => new {view}({field}, i), describe{field}){TypeDefinitions.Initializer(shortName)};");
        }
        foreach (var attribute in entity.Attributes.Where(attribute => attribute.Redeclares is null))
        {
            code.Line(
                $"{Field} AttributeDefinition {names.Field(attribute)} =",
                $"new({field}, {Escape.Literal(attribute.Name)});");
        }
        code.Gap();
        using (code.Block($"private static void describe{field}(EntityDescription e)"))
            Describe(entity);
    }

    private void Describe(EntitySymbol entity)
    {
        if (entity.IsAbstract)
            code.Line("e.Abstract();");
        if (entity.Supertypes.Count > 0)
            code.List("e.SubtypeOf(", entity.Supertypes.Select(Definition), ");");
        foreach (var constraint in entity.Constraints)
            Describe(constraint);
        foreach (var attribute in entity.Attributes)
            Describe(attribute);
        foreach (var attribute in entity.DerivableAttributes)
            code.Line($"e.Derivable({Definition(attribute)});");
        foreach (var rule in entity.UniqueRules)
            code.Line($"e.Unique({rules.Unique(rule)});");
        foreach (var rule in entity.WhereRules)
            code.Line($"e.Where({rules.Where(rule)});");
    }

    private void Describe(SubtypeConstraintSymbol constraint)
    {
        if (constraint.TotalOver.Count > 0)
            code.List("e.Constrain(SubtypeConstraint.TotalOver(", constraint.TotalOver.Select(Definition), "));");
        if (constraint.Expression is SubtypeCombination top)
            code.List($"e.Constrain(SubtypeConstraint.{top.Operator}(", top.Operands.SelectMany(Pieces), "));");
    }

    // The expression cut at its commas, so that lines can break there.
    private List<string> Pieces(SupertypeExpression expression)
    {
        if (expression is not SubtypeCombination combination)
            return [Definition(((SubtypeReference)expression).Entity)];
        var pieces = combination.Operands.SelectMany(Pieces).ToList();
        pieces[0] = $"SubtypeConstraint.{combination.Operator}({pieces[0]}";
        pieces[pieces.Count - 1] += ")";
        return pieces;
    }

    private void Describe(AttributeSymbol attribute)
    {
        var (method, detail) = attribute switch
        {
            DerivedAttributeSymbol derived => ("Derived", rules.Derivation(derived)),
            InverseAttributeSymbol inverse => ("Inverse", Definition(inverse.For)),
            _ => ("Explicit", ((ExplicitAttributeSymbol)attribute).IsOptional ? "optional: true" : null),
        };
        string?[] arguments =
        [
            Definition(attribute),
            TypeOf(attribute.Type, attribute.Entity),
            detail,
            attribute.IsRenamed ? $"renamed: {Escape.Literal(attribute.Name)}" : null,
        ];
        code.List($"e.{method}(", arguments.OfType<string>(), ");");
    }
}
