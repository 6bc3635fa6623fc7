using System.Globalization;
using System.Text.RegularExpressions;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Reads <c>.names</c> files, and reports each released name that the schemas can no longer give.</summary>
internal sealed class NameTableReader
{
    private readonly NameTable table = new();
    private readonly Dictionary<string, SchemaSymbol> schemas = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<EnumerationItem, List<(EnumerationType Type, int Number, SourceSpan Row)>> numbers = [];
    private readonly HashSet<string> taken = [];
    private readonly DiagnosticBag diagnostics;

    private NameTableReader(IEnumerable<SchemaSymbol> schemas, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        foreach (var schema in schemas)
            this.schemas[schema.Name] = schema;
    }

    /// <summary>
    /// Reads the tables of some schemas, and puts the items of their enumerations in the released order.
    /// </summary>
    public static NameTable Read(
        IEnumerable<SourceText> sources, IEnumerable<SchemaSymbol> schemas, DiagnosticBag diagnostics)
    {
        var reader = new NameTableReader(schemas, diagnostics);
        foreach (var source in sources)
            reader.Read(source);
        reader.OrderItems();
        return reader.table;
    }

    private static bool IsName(string text) => ExpressCompiler.IsNamespace(text) && !text.Contains('.');

    private void Read(SourceText source)
    {
        table.Exists = true;
        var rows = Regex.Matches(source.Text, "^[^#\r\n][^\r\n]*", RegexOptions.Multiline).Cast<Match>()
            .Select(match => new SourceSpan(source, match.Index, match.Length)).ToList();
        if (rows.Count == 0 || string.Join("\t", Cells(rows[0])) != NameTable.FirstRow)
        {
            Report(rows.Count > 0 ? rows[0] : new(source, 0, 0), "The first row must be 'names 1', the known version.");
            return;
        }

        foreach (var row in rows.Skip(1))
        {
            if (Read(row) is { } problem)
                Report(row, problem);
        }
    }

    private static string[] Cells(SourceSpan row) => row.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Takes a row in, or says what is wrong with it.</summary>
    private string? Read(SourceSpan row)
    {
        var cells = Cells(row);
        if (cells is [] or ["avoid", ..])
        {
            table.Avoided.UnionWith(cells.Skip(1));
            return null;
        }

        if (cells.Length != (cells[0] == "item" ? 4 : 3))
            return "A row has a kind, an EXPRESS name and a C# name; that of an item has its number too.";
        var (path, name) = (cells[1].Split('.'), cells[2]);
        if (cells[0] != "conversion"
            && !(cells[0] is "namespace" or "type" ? ExpressCompiler.IsNamespace(name) : IsName(name)))
            return $"'{name}' is not a C# name.";
        if (!schemas.TryGetValue(path[0], out var schema))
            return Gone(path[0]);

        var type = path.Length > 1 ? Find(path[0], path[1]) : null;
        switch (cells[0], path.Length)
        {
            case ("namespace", 1):
                table.Namespaces[schema] = name;
                return null;
            case ("schema", 1):
                table.Schemas[schema] = name;
                return Unique("Schemas." + name);
            case ("type" or "conversion", 2) or ("member" or "item", 3) when type is null:
                return Gone($"{path[0]}.{path[1]}");
            case ("type", 2):
                var dot = name.LastIndexOf('.');
                table.Types[type!] = (name.Substring(0, Math.Max(dot, 0)), name.Substring(dot + 1));
                return Unique(name);
            case ("conversion", 2):
                return ReadConversion(type!, name);
            case ("member" or "item", 3):
                return ReadMember(type!, path[2], cells, row);
            default:
                return $"'{cells[0]} {cells[1]}' is no namespace, schema, type, member, item or conversion.";
        }
    }

    private string? ReadConversion(Declaration type, string source)
    {
        if (type is not DefinedTypeSymbol { Underlying: SelectType select } declared
            || source.Split('.') is not [var schema, var name] || Find(schema, name) is not EntitySymbol entity
            || !select.Leaves.OfType<EntitySymbol>().Any(entity.Is))
        {
            return Gone($"The conversion from {source} to {type}");
        }

        table.Conversions.Add((declared, entity));
        return null;
    }

    private string? ReadMember(Declaration type, string name, string[] cells, SourceSpan row)
    {
        IEnumerable<Symbol> members = (cells[0], type) switch
        {
            ("member", EntitySymbol entity) => entity.AllAttributes,
            ("member", DefinedTypeSymbol { Underlying: SelectType select }) =>
                select.Leaves.OfType<DefinedTypeSymbol>(),
            ("item", DefinedTypeSymbol { Underlying: EnumerationType enumeration }) => enumeration.AllItems,
            _ => [],
        };
        if (members.FirstOrDefault(one => one.IsNamed(name)) is not { } member)
            return Gone(cells[1]);

        table.Members[(type, name.ToLowerInvariant())] = cells[2];
        if (member is not EnumerationItem item)
            return null;
        if (!int.TryParse(cells[3], NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return $"'{cells[3]}' is not a number.";
        if (!numbers.TryGetValue(item, out var places))
            numbers[item] = places = [];
        places.Add(((EnumerationType)((DefinedTypeSymbol)type).Underlying, number, row));
        return null;
    }

    // An item's number is its place. The order of a closed enumeration has a meaning, so only the others are sorted.
    private void OrderItems()
    {
        var rows = numbers.SelectMany(
            item => item.Value, (item, place) => (Item: item.Key, place.Type, place.Number, place.Row));
        foreach (var released in rows.OrderBy(row => row.Number).GroupBy(row => row.Type))
        {
            var type = released.Key;
            if (type.IsExtensible || type.BasedOn is not null)
                type.AllItems = [.. released.Select(row => row.Item).Union(type.AllItems)];
            foreach (var row in released.Where(row => type.AllItems.ElementAtOrDefault(row.Number - 1) != row.Item))
                Report(row.Row, $"{type}.{row.Item} was released with another number. Add new items at the end.");
        }
    }

    private Declaration? Find(string schema, string name) => schemas.TryGetValue(schema, out var found)
        && found.Find(name) is { } type && type.Schema == found && Names.HasType(type) ? type : null;

    private string? Unique(string name) => taken.Add(name) ? null : $"'{name}' is listed twice.";

    private static string Gone(string what) => $"{what} is listed here, but the schemas no longer have it.";

    private void Report(SourceSpan row, string message) =>
        diagnostics.Error(DiagnosticCodes.InvalidNames, row, message);
}
