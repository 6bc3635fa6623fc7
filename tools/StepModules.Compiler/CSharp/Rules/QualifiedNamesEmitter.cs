using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>
/// Writes which schemas interface which entities and types, for names that are known only at run time.
/// </summary>
internal static class QualifiedNamesEmitter
{
    public const string ClassName = "QualifiedNames";
    public const string Reference = ClassName + ".All";

    public static GeneratedFile Emit(ExpressModel model, Names names)
    {
        var code = names.NewFile();
        using (code.Block($"internal static class {ClassName}"))
        {
            var arguments = model.Schemas.SelectMany(InterfacesOf).Select(line => (Code)Escape.Literal(line));
            var field = Code.Call("internal static readonly TypeNames All = new", ["Schemas.All", .. arguments]);
            code.Line(field.Before(";").Render(code.Room));
            code.Gap();
            code.Line("// Keeps the table from being built before a rule needs it.");
            code.Line($"static {ClassName}() {{ }}");
        }

        return new($"Rules/{ClassName}.g.cs", code.ToString());
    }

    private static IEnumerable<string> InterfacesOf(SchemaSymbol schema) => schema.Visible
        .Where(item => item.Value is IExpressType && item.Value.Schema != schema)
        .OrderBy(item => item.Value.Schema.Name, StringComparer.Ordinal)
        .ThenBy(item => item.Key, StringComparer.Ordinal)
        .GroupBy(item => item.Value.Schema)
        .Select(items => $"{schema.Name} {items.Key.Name}{Listed(items.Key, [.. items])}");

    private static string Listed(SchemaSymbol source, List<KeyValuePair<string, Declaration>> items)
    {
        var isWhole = items.TrueForAll(item => item.Value.IsNamed(item.Key))
            && items.Count == source.Declarations.Count(declaration => declaration is IExpressType);
        return isWhole ? "" : string.Concat(
            items.Select(item => $" {item.Value.Name}{(item.Value.IsNamed(item.Key) ? "" : "=" + item.Key)}"));
    }
}
