using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// Decides where each declaration goes in C# and what it is called there, by the rule of <see cref="NameScope"/>.
/// Names are claimed in the model's order: schemas by name, declarations as written.
/// </summary>
/// <remarks>
/// Public types are in the root namespace, or in its Arm and Mim. All else is in <see cref="InternalNamespace"/>,
/// where no entity's class can hide a name of the runtime. A class there that belongs to a schema is called
/// <see cref="Schema"/> plus <c>Definitions</c>, <c>Rules</c>, <c>Functions</c> or <c>Mapping</c>.
/// </remarks>
internal sealed class Names
{
    public const string Library = "StepModules";
    public const string Runtime = "StepModules.Express";
    public const string BuiltInHolder = "BuiltInDefinitions";

    public static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    // A field of a Definitions class must not hide a class that the expressions in it start with.
    private static readonly string[] UsedInDefinitions =
    [
        "AggregateKind", "Arm", "Logical", "Mim", "Schemas", "SimpleType", "SubtypeConstraint", "Value", BuiltInHolder,
        .. ObjectMembers,
    ];

    private static readonly string[] SchemaClassSuffixes = ["Definitions", "Rules", "Functions", "Mapping"];

    private readonly HashSet<SchemaSymbol> arms;
    private readonly bool hasMappings;
    private readonly Dictionary<SchemaSymbol, string> schemas = [];
    private readonly Dictionary<Declaration, string> types = [];
    private readonly Dictionary<Symbol, string> fields = [];
    private readonly HashSet<string> hidingTypes;
    private readonly HashSet<string> hidingMembers;
    private readonly List<Symbol> builtInFields = [];
    private readonly NameScope builtInScope = new(UsedInDefinitions);

    /// <param name="model">The model, without errors.</param>
    /// <param name="rootNamespace">The namespace that the user asked for.</param>
    /// <param name="arms">The schemas that a .map names as its ARM, built-in ones included.</param>
    public Names(ExpressModel model, string rootNamespace, IEnumerable<SchemaSymbol> arms)
    {
        (RootNamespace, this.arms) = (rootNamespace, [.. arms]);
        hasMappings = this.arms.Any(schema => !schema.IsBuiltIn);
        foreach (var group in model.Schemas.GroupBy(schema => schema.IsBuiltIn))
        {
            // Schemas give their names to files, too, and some file systems ignore case.
            var scope = new NameScope(
                ["All", "BuiltIn", "EntityFacts", "SchemaContents", "Schemas", .. ObjectMembers],
                StringComparer.OrdinalIgnoreCase);
            foreach (var schema in group)
                schemas[schema] = scope.Claim(NameScope.Pascal(schema.Name));
        }
        foreach (var group in model.Schemas.GroupBy(schema => (schema.IsBuiltIn, Namespace(schema))))
        {
            var scope = new NameScope(["Arm", "Internal", "Mim", "Schemas"]);
            var declarations = group.SelectMany(schema => schema.AllDeclarations).Where(HasType);
            foreach (var declaration in declarations.OrderBy(declaration => declaration.Owner is not null))
                types[declaration] = scope.Claim(NameScope.Pascal(declaration.Name));
        }
        var classes = schemas.Values.SelectMany(name => SchemaClassSuffixes.Select(suffix => name + suffix)).ToList();
        foreach (var schema in model.Schemas.Where(schema => !schema.IsBuiltIn))
            NameFields(schema, new([.. UsedInDefinitions, .. classes]));
        hidingTypes = [.. types.Where(type => !type.Key.Schema.IsBuiltIn).Select(type => type.Value)];
        hidingMembers = [.. model.Entities.SelectMany(e => e.Attributes).Select(a => NameScope.Pascal(a.Name))];
    }

    public string RootNamespace { get; }

    public string InternalNamespace => RootNamespace + ".Internal";

    /// <summary>The built-in declarations that <see cref="Definition"/> has been asked for so far.</summary>
    public IReadOnlyList<Symbol> UsedBuiltIns => builtInFields;

    /// <summary>Whether a declaration becomes a class or enum of its own.</summary>
    public static bool HasType(Declaration declaration) =>
        declaration is EntitySymbol or DefinedTypeSymbol { Underlying: SelectType or EnumerationType };

    public bool IsArm(SchemaSymbol schema) => arms.Contains(schema);

    /// <summary>
    /// The schema's property in the class Schemas, and the start of the names of its classes and files.
    /// </summary>
    public string Schema(SchemaSymbol schema) => schemas[schema];

    /// <summary>An expression for the schema's <c>SchemaDefinition</c>.</summary>
    public string SchemaDefinition(SchemaSymbol schema) =>
        (schema.IsBuiltIn ? $"global::{Library}.Schemas." : "Schemas.") + Schema(schema);

    /// <summary><c>Arm</c> or <c>Mim</c>; null when there is no .map.</summary>
    public string? Side(SchemaSymbol schema) => IsArm(schema) ? "Arm" : schema.IsBuiltIn || hasMappings ? "Mim" : null;

    /// <summary>The namespace of the schema's public types.</summary>
    public string Namespace(SchemaSymbol schema) =>
        (schema.IsBuiltIn ? Library : RootNamespace) + (Side(schema) is { } side ? "." + side : "");

    /// <summary>The simple name of the class or enum of an entity, select or enumeration.</summary>
    public string TypeName(Declaration declaration) => types[declaration];

    /// <summary>
    /// That class or enum as named among the public types of a schema, or else in the internal namespace.
    /// </summary>
    public string Type(Declaration declaration, SchemaSymbol? from = null)
    {
        var schema = declaration.Schema;
        if (from is not null && Namespace(from) == Namespace(schema))
            return types[declaration];
        return !schema.IsBuiltIn && Side(schema) is { } side
            ? $"{side}.{types[declaration]}"
            : $"global::{Namespace(schema)}.{types[declaration]}";
    }

    /// <summary>The internal class whose fields hold the definitions of a schema.</summary>
    public string Holder(SchemaSymbol schema) => schema.IsBuiltIn ? BuiltInHolder : Schema(schema) + "Definitions";

    /// <summary>The field of that class for an entity, a defined type, or an attribute's first declaration.</summary>
    public string Field(Symbol symbol)
    {
        symbol = (symbol as AttributeSymbol)?.Original ?? symbol;
        if (fields.TryGetValue(symbol, out var field))
            return field;
        field = fields[symbol] = builtInScope.Claim(FieldName(symbol));
        builtInFields.Add(symbol);
        return field;
    }

    /// <summary>
    /// An expression for the <c>EntityDefinition</c>, <c>DefinedType</c> or <c>AttributeDefinition</c> of a symbol,
    /// valid in any generated class; shorter if that is the holder of <paramref name="inHolderOf"/>.
    /// </summary>
    public string Definition(Symbol symbol, SchemaSymbol? inHolderOf = null)
    {
        var schema = ((symbol as AttributeSymbol)?.Original.Entity ?? (Declaration)symbol).Schema;
        return schema == inHolderOf ? Field(symbol) : $"{Class(InternalNamespace, Holder(schema))}.{Field(symbol)}";
    }

    /// <summary>A type that public classes mention: qualified if a generated type could hide it.</summary>
    public string Known(string space, string name) => hidingTypes.Contains(name) ? $"global::{space}.{name}" : name;

    /// <summary>A class that starts an expression in a public class, where a property could hide it too.</summary>
    public string Class(string space, string name) =>
        hidingMembers.Contains(name) ? $"global::{space}.{name}" : Known(space, name);

    /// <summary>Starts a file in a namespace, by default the internal one, with the runtime's names in scope.</summary>
    public CodeWriter NewFile(string? space = null, params string[] moreUsings)
    {
        space ??= InternalNamespace;
        var code = new CodeWriter();
        code.Line(GeneratedFile.Header(RootNamespace));
        code.Line("#nullable enable");
        code.Gap();
        code.Line($"namespace {space};");
        code.Gap();

        // Inside the namespace, these come before the types of the namespaces around it.
        string[] usings = ["System", "System.Collections.Generic", Library, Runtime, InternalNamespace, .. moreUsings];
        foreach (var used in usings.Distinct().Where(used => used != space && used != RootNamespace))
            code.Line($"using global::{used};");
        if (space == InternalNamespace && RootNamespace != Library)
            code.Line($"using Schemas = global::{RootNamespace}.Schemas;");
        code.Gap();
        return code;
    }

    private void NameFields(SchemaSymbol schema, NameScope scope)
    {
        foreach (var declaration in schema.AllDeclarations.Where(declaration => declaration is IExpressType))
            fields[declaration] = scope.Claim(FieldName(declaration));
        var attributes = schema.AllDeclarations.OfType<EntitySymbol>().SelectMany(entity => entity.Attributes);
        foreach (var attribute in attributes.Where(attribute => attribute.Redeclares is null))
            fields[attribute] = scope.Claim(FieldName(attribute));
    }

    private string FieldName(Symbol symbol) =>
        (symbol is AttributeSymbol attribute ? Field(attribute.Entity) + "_" : "") + NameScope.Pascal(symbol.Name);
}
