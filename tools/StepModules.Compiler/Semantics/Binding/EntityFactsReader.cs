using System.Globalization;
using System.Text.RegularExpressions;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Reads entities.tsv. Empty lines, and those that start with <c>#</c>, are passed over.</summary>
internal static class EntityFactsReader
{
    private static readonly string[] Columns = ["entity", "short", "supertypes", "attributes", "protocols", "names"];
    private static readonly string[] Protocols = ["ap203", "ap203e2", "ap214", "ap242"];
    private static readonly Regex Name = new("^[A-Za-z][A-Za-z0-9_]*$");

    public static List<EntityFact> Read(IEnumerable<SourceText> tables, DiagnosticBag diagnostics)
    {
        List<EntityFact> facts = [];
        var byName = new Dictionary<string, EntityFact>(StringComparer.OrdinalIgnoreCase);
        var byShortName = new Dictionary<string, EntityFact>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in tables.SelectMany(table => Rows(table, diagnostics)))
        {
            if (Parse(row, diagnostics) is not { } fact)
                continue;
            if (byName.TryGetValue(fact.Name, out var earlier))
            {
                Report(row, Declarer.AlreadyDeclared(fact.Name, earlier.Span, row), diagnostics);
            }
            else if (fact.ShortName is not null && byShortName.TryGetValue(fact.ShortName, out earlier))
            {
                Report(row, $"'{fact.ShortName}' is already the short name of {earlier.Name}.", diagnostics);
            }
            else
            {
                facts.Add(byName[fact.Name] = byShortName[fact.ShortName ?? ""] = fact);
            }
        }
        var components = Graphs.Components(
            facts, fact => fact.Supertypes.Where(byName.ContainsKey).Select(name => byName[name]));
        foreach (var fact in components.Where(component => component.IsCycle).SelectMany(cycle => cycle.Members))
            Report(fact.Span, $"'{fact.Name}' is its own supertype.", diagnostics);
        return facts;
    }

    private static IEnumerable<SourceSpan> Rows(SourceText table, DiagnosticBag diagnostics)
    {
        var lines = Regex.Matches(table.Text, "^[^#\r\n][^\r\n]*", RegexOptions.Multiline).Cast<Match>()
            .Select(match => new SourceSpan(table, match.Index, match.Length))
            .ToList();

        // The last column may be left out.
        if (lines.Count > 0 && lines[0].Text.Split('\t') is var given &&
            given.SequenceEqual(Columns.Take(Math.Max(given.Length, Columns.Length - 1))))
            return lines.Skip(1);
        Report(new(table, 0, 0), $"The first row must be {string.Join(", ", Columns)}, parted by tabs.", diagnostics);
        return [];
    }

    private static EntityFact? Parse(SourceSpan row, DiagnosticBag diagnostics)
    {
        // Editors trim the tabs before empty cells at the end of a line.
        var given = row.Text.Split('\t');
        var cells = given.Concat(Enumerable.Repeat("", Columns.Length)).Select(cell => cell.Trim()).ToList();
        var (supertypes, protocols) = (Words(cells[2]), Words(cells[4]));
        var hasCount = int.TryParse(cells[3], NumberStyles.None, CultureInfo.InvariantCulture, out var count);
        var attributes = Words(cells[5]);
        var names = supertypes.Concat(attributes).Prepend(cells[0]).Concat(cells[1].Length > 0 ? [cells[1]] : []);
        var problem = given.Length > Columns.Length ? $"A row has at most {Columns.Length} cells."
            : names.FirstOrDefault(name => !Name.IsMatch(name)) is { } bad ? $"'{bad}' is not an EXPRESS name."
            : !hasCount && cells[3].Length > 0 ? $"'{cells[3]}' is not a number of attributes."
            : attributes.Length > 0 && attributes.Length != count ? "There must be a name for each attribute, or none."
            : protocols.Except(Protocols).FirstOrDefault() is { } unknown
                ? $"'{unknown}' is not one of {string.Join(", ", Protocols)}."
            : null;
        if (problem is null)
        {
            return new(
                row, cells[0], cells[1].Length > 0 ? cells[1] : null, supertypes, hasCount ? count : null, protocols)
            {
                AttributeNames = attributes,
            };
        }
        Report(row, problem, diagnostics);
        return null;
    }

    private static string[] Words(string cell) => cell.Split([' '], StringSplitOptions.RemoveEmptyEntries);

    private static void Report(SourceSpan span, string message, DiagnosticBag diagnostics) =>
        diagnostics.Error(DiagnosticCodes.InvalidEntityFacts, span, message);
}
