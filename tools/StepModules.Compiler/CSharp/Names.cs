using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// Decides where each declaration goes in C# and what it is called there, by the rule of <see cref="NameScope"/>.
/// Released names come from the <see cref="NameTable"/>; the rest are claimed in the model's order.
/// </summary>
/// <remarks>
/// Public types are in the root namespace, its Arm and Mim, or below. All else is in <see cref="InternalNamespace"/>,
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
    private readonly Dictionary<Declaration, string> spaces = [];
    private readonly (NameTable Inputs, NameTable BuiltIn) tables;
    private readonly HashSet<string> hidingTypes;
    private readonly HashSet<string> hidingMembers;
    private readonly List<Symbol> builtInFields = [];
    private readonly NameScope builtInScope = new(UsedInDefinitions);

    /// <param name="model">The model, without errors.</param>
    /// <param name="rootNamespace">The namespace that the user asked for.</param>
    /// <param name="arms">The schemas that a .map names as its ARM, built-in ones included.</param>
    /// <param name="tables">The released names.</param>
    public Names(
        ExpressModel model,
        string rootNamespace,
        IEnumerable<SchemaSymbol> arms,
        (NameTable Inputs, NameTable BuiltIn) tables)
    {
        (RootNamespace, this.arms, this.tables) = (rootNamespace, [.. arms], tables);
        hasMappings = this.arms.Any(schema => !schema.IsBuiltIn);
        foreach (var group in model.Schemas.GroupBy(schema => schema.IsBuiltIn))
        {
            NameSchemas([.. group]);
            NameTypes([.. group]);
        }
        var classes = schemas.Values.SelectMany(name => SchemaClassSuffixes.Select(suffix => name + suffix)).ToList();
        foreach (var schema in model.Schemas.Where(schema => !schema.IsBuiltIn))
            NameFields(schema, new([.. UsedInDefinitions, .. classes]));
        hidingTypes = [.. types.Where(type => !type.Key.Schema.IsBuiltIn).Select(type => type.Value)];
        hidingMembers = [.. model.Entities.SelectMany(e => e.Attributes).Select(a => NameScope.Pascal(a.Name))];
    }

    public string RootNamespace { get; }

    /// <summary>Whether the library's own code is being written, which may use what is internal there.</summary>
    public bool IsLibrary => RootNamespace == Library && tables.Inputs.Exists && !tables.BuiltIn.Exists;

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

    /// <summary>The namespace of a class or enum.</summary>
    public string Namespace(Declaration declaration) =>
        Join(declaration.Schema.IsBuiltIn ? Library : RootNamespace, spaces[declaration]);

    /// <summary>That namespace without the root; empty for the root itself.</summary>
    public string RelativeNamespace(Declaration declaration) => spaces[declaration];

    /// <summary>The simple name of the class or enum of an entity, select or enumeration.</summary>
    public string TypeName(Declaration declaration) => types[declaration];

    public string RelativeName(Declaration declaration) => Join(spaces[declaration], types[declaration]);

    /// <summary>That class or enum as named inside another, or else in the internal namespace.</summary>
    public string Type(Declaration declaration, Declaration? from = null)
    {
        if (from is not null && Namespace(from) == Namespace(declaration))
            return types[declaration];

        // No type may be called Arm or Mim, so nothing can hide these two.
        return !declaration.Schema.IsBuiltIn && spaces[declaration].Split('.')[0] is "Arm" or "Mim"
            ? RelativeName(declaration)
            : $"global::{Namespace(declaration)}.{types[declaration]}";
    }

    public NameTable Released(SchemaSymbol schema) => schema.IsBuiltIn ? tables.BuiltIn : tables.Inputs;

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

    private static string Join(string? outer, string inner) =>
        string.IsNullOrEmpty(outer) || inner.Length == 0 ? outer + inner : $"{outer}.{inner}";

    private void NameSchemas(List<SchemaSymbol> group)
    {
        // Schemas give their names to files, too, and some file systems ignore case.
        var released = Released(group[0]).Schemas;
        var scope = new NameScope(
            ["All", "BuiltIn", "EntityFacts", "SchemaContents", "Schemas", .. ObjectMembers, .. released.Values],
            StringComparer.OrdinalIgnoreCase);
        foreach (var schema in group)
            schemas[schema] = released.TryGetValue(schema, out var name)
                ? name
                : scope.Claim(NameScope.Pascal(schema.Name));
    }

    private void NameTypes(List<SchemaSymbol> group)
    {
        var table = Released(group[0]);
        Dictionary<string, NameScope> scopes = [];
        foreach (var type in table.Types)
        {
            (spaces[type.Key], types[type.Key]) = type.Value;
            ScopeOf(type.Value.Namespace).Reserve(type.Value.Name);
        }

        var homes = group.ToDictionary(schema => schema, schema =>
            table.Namespaces.TryGetValue(schema, out var given) ? given
            : table.Exists ? Join(Side(schema), ScopeOf(Side(schema) ?? "").Claim(schemas[schema]))
            : Side(schema) ?? "");
        var others = group.SelectMany(schema => schema.AllDeclarations).Where(HasType).Except(table.Types.Keys);
        foreach (var declaration in others.OrderBy(declaration => declaration.Owner is not null))
        {
            var name = NameScope.Pascal(declaration.Name);
            var prefix = table.Avoided.Contains(name) ? Side(declaration.Schema) ?? "Express" : "";
            spaces[declaration] = homes[declaration.Schema];
            types[declaration] = ScopeOf(homes[declaration.Schema]).Claim(prefix + name);
        }

        NameScope ScopeOf(string space) => scopes.TryGetValue(space, out var scope)
            ? scope
            : scopes[space] = new(["Arm", "Internal", "Mim", "Schemas"]);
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
