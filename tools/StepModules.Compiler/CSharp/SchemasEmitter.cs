using StepModules.Compiler.CSharp.Rules;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes the public class Schemas: a property for each schema, and the set of them all.</summary>
internal sealed class SchemasEmitter(ExpressModel model, Names names, RuleEmitter rules)
{
    private const string Class = "public static partial class Schemas";

    /// <param name="mappings">An expression of type <c>ModuleEntry[]</c>, or null when there is no .map.</param>
    public IEnumerable<GeneratedFile> Emit(string? mappings)
    {
        var schemas = model.Schemas.Where(schema => !schema.IsBuiltIn).ToList();
        var code = names.NewFile(names.RootNamespace);
        code.Documentation("The EXPRESS schemas that the classes of this namespace were generated from.");
        using (code.Block(Class))
        {
            foreach (var schema in schemas)
                EmitProperty(schema, code);
            EmitSet(schemas, mappings, code);
        }
        yield return new("Schemas.g.cs", code.ToString());
        yield return EmitContents(schemas);
        if (model.EntityFacts.Count > 0 && !names.IsLibrary)
            yield return EmitFacts();
    }

    private bool ListsInterfaced(SchemaSymbol schema) => schema.Interfaces.Count > 0 && !names.IsArm(schema);

    private void EmitProperty(SchemaSymbol schema, CodeWriter code)
    {
        var name = names.Schema(schema);
        var contents = $"{names.Known(names.InternalNamespace, "SchemaContents")}.{name}";
        var interfaces = schema.Interfaces.Select(link => link.Schema).Distinct()
            .Select(other => other.IsBuiltIn ? names.SchemaDefinition(other) : names.Schema(other) + "!");
        string?[] settings =
        [
            names.IsLibrary ? "IsBuiltIn = true" : null,
            $"DeclaredNames = {contents}_Names",
            names.IsArm(schema) ? "IsArm = true" : null,
            schema.Part is { } part ? $"Part = {Escape.Literal(part)}" : null,
            schema.Edition is { } edition ? $"Edition = {Escape.Literal(edition)}" : null,
            schema.ObjectIdentifier is { } identifier ? $"ObjectIdentifier = {Escape.Literal(identifier)}" : null,
            ListsInterfaced(schema) ? $"InterfacedEntities = {contents}_Interfaced" : null,
        ];
        var hasSettings = settings.Any(setting => setting is not null);
        code.Gap();
        code.Documentation(schema.Documentation ?? $"The schema {schema.Name}.");
        code.Line($"public static {names.Known(Names.Runtime, "SchemaDefinition")} {name} {{ get; }} = new(");
        using (code.Indent())
        {
            code.Line($"{Escape.Literal(schema.Name)},");
            code.Line($"{contents}_Declarations,");
            code.List("() => [", interfaces, "],");
            code.Line((schema.Rules.Any() ? $"{contents}_Rules" : "null") + (hasSettings ? ")" : ");"));
        }
        if (!hasSettings)
            return;
        using var initializer = code.Block("", "};");
        foreach (var setting in settings.OfType<string>())
            code.Line(setting + ",");
    }

    private void EmitSet(List<SchemaSymbol> schemas, string? mappings, CodeWriter code)
    {
        // The library holds its table as a resource, which takes half the room of a string.
        var facts = model.EntityFacts.Count == 0 ? ""
            : names.IsLibrary ? ", () => FactTable.TextOf(\"entities\")"
            : $", {names.Known(names.InternalNamespace, "EntityFacts")}.Table";
        var basis = schemas.Count < model.Schemas.Count ? $", basis: global::{Names.Library}.Schemas.All" : "";
        var settings = TypeDefinitions.Initializer(mappings is null ? null : $"Modules = () => {mappings}");
        code.Gap();
        code.Documentation("All of these schemas, under which a document is read, edited and validated.");
        code.List(
            $"public static {names.Known(Names.Library, "SchemaSet")} All {{ get; }} = new([",
            schemas.Select(names.Schema),
            $"]{facts}{basis}){settings};");
    }

    private GeneratedFile EmitContents(List<SchemaSymbol> schemas)
    {
        var code = names.NewFile();
        using (code.Block("internal static class SchemaContents"))
        {
            foreach (var schema in schemas)
            {
                var name = names.Schema(schema);
                var declarations = schema.Declarations.Where(declaration => declaration is IExpressType);
                code.Gap();
                code.Line($"internal static string {name}_Names =>");
                using (code.Indent())
                    EmitWords([.. declarations.Select(type => type.Name)], code);
                Method("NamedType", name + "_Declarations", declarations.Select(type => names.Definition(type)));
                if (ListsInterfaced(schema))
                {
                    var interfaced = Interfacing.ForeignEntitiesOf(schema).Select(entity => names.Definition(entity));
                    Method("EntityDefinition", name + "_Interfaced", interfaced);
                }
                if (schema.Rules.Any())
                    Method("GlobalRule", name + "_Rules", schema.Rules.Select(rules.Global));
            }
        }
        return new("Definitions/Schemas.Contents.g.cs", code.ToString());

        void Method(string type, string name, IEnumerable<string> items)
        {
            code.Gap();
            code.List($"internal static {type}[] {name}() => [", items, "];");
        }
    }

    private static void EmitWords(List<string> words, CodeWriter code)
    {
        var line = "";
        foreach (var word in words)
        {
            if (line.Length > 0 && line.Length + word.Length > code.Room - 6)
            {
                code.Line(Escape.Literal(line) + " +");
                line = "";
            }
            line += word + " ";
        }
        code.Line(Escape.Literal(line.TrimEnd()) + ";");
    }

    private GeneratedFile EmitFacts()
    {
        var code = names.NewFile();
        using (code.Block("internal static class EntityFacts"))
        {
            code.Comment(
                "Entity, short name, supertypes, number of own attributes, protocols, names of own attributes.");
            code.Line("internal static string Table =>");
            using var rows = code.Indent();
            for (var i = 0; i < model.EntityFacts.Count; i++)
            {
                var (_, name, shortName, supertypes, count, protocols) = model.EntityFacts[i];
                var attributes = string.Concat(
                    model.EntityFacts[i].AttributeNames.Select((one, at) => (at == 0 ? "\t" : " ") + one));
                var row = FormattableString.Invariant(
                    $"{name}\t{shortName}\t{string.Join(" ", supertypes)}\t{count}\t{string.Join(" ", protocols)}{attributes}\n");
                code.Line(Escape.Literal(row) + (i < model.EntityFacts.Count - 1 ? " +" : ";"));
            }
        }
        return new("Definitions/Schemas.EntityFacts.g.cs", code.ToString());
    }
}
