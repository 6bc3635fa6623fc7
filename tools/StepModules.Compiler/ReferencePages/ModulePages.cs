using System.Globalization;
using System.Text.RegularExpressions;
using StepModules.Compiler.CSharp;
using StepModules.Compiler.Diagrams;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;
using static StepModules.Compiler.ReferencePages.Markdown;

namespace StepModules.Compiler.ReferencePages;

/// <summary>The reference pages of modules: Markdown, and the DOT of the pictures that it shows as SVG.</summary>
public static class ModulePages
{
    /// <summary>The first line of every page.</summary>
    public const string Header = "<!-- Written by stepmodules-gen. Change the schemas, not this file. -->";

    /// <summary>Writes a page and two diagrams for each module, and gives their texts by file name.</summary>
    /// <param name="compilation">The result of a check that found no errors.</param>
    /// <param name="rootNamespace">The namespace for which the C# is generated.</param>
    /// <param name="modules">Part numbers or names of ARM schemas; none for every .map of the inputs.</param>
    /// <exception cref="UnknownNameException">There is no such module, or none at all.</exception>
    public static IReadOnlyDictionary<string, string> Write(
        Compilation compilation, string rootNamespace, IReadOnlyCollection<string> modules)
    {
        var names = compilation.NamesIn(rootNamespace);
        var maps = compilation.Maps.Where(map => !map.Arm.IsBuiltIn).ToList();
        if (maps.Count == 0)
            throw new UnknownNameException("The inputs hold no module: that takes an ARM, a MIM and a .map.");
        var stems = new NameScope([], StringComparer.OrdinalIgnoreCase);
        SortedDictionary<string, string> files = new(StringComparer.Ordinal);
        foreach (var map in modules.Count == 0 ? maps : modules.Select(module => Find(maps, module)).Distinct())
        {
            var stem = stems.Claim($"{Part(map)} {Title(map)}".Trim().Replace(' ', '-').ToLowerInvariant());
            var (arm, mim) = (DiagramScope.Of(map.Arm), DiagramScope.Of(map.Mim, Touched(map)));
            files[$"{stem}.md"] = Page(map, names, stem, mim);
            files[$"{stem}.arm.dot"] = ExpressG.Draw(arm).Dot;
            files[$"{stem}.mim.dot"] = ExpressG.Draw(mim).Dot;
        }
        return files;
    }

    private static ModuleMap Find(List<ModuleMap> maps, string module) =>
        maps.Find(map => map.Arm.IsNamed(module) || Part(map) == module)
        ?? throw new UnknownNameException(
            $"There is no module '{module}'. There are: {string.Join(", ", maps.Select(m => Part(m) ?? m.Arm.Name))}.");

    // The MIM entities whose attributes the mapping reads, which may come with another module's MIM.
    private static IEnumerable<Declaration> Touched(ModuleMap map) => map.Attributes
        .SelectMany(attribute => attribute.Choices)
        .SelectMany(choice => choice.Read.Routes).SelectMany(route => route.Hops)
        .Select(hop => hop.Attribute?.Entity).OfType<Declaration>();

    private static string? Part(ModuleMap map) => map.Arm.Part?.ToString(CultureInfo.InvariantCulture);

    private static string Title(ModuleMap map) =>
        Regex.Replace(map.Arm.Name, "_(arm|ARM|Arm)$", "").Replace('_', ' ').Trim();

    private static string Page(ModuleMap map, Names names, string stem, DiagramScope mim)
    {
        var page = new Markdown();
        var (sections, excerpts) = (new DeclarationSections(names, page), new MapExcerpts(map.Source));
        page.Block(Header);
        page.Heading(1, Title(map) + (Part(map) is { } part ? $" ({part})" : ""));
        page.Prose(map.Arm.Documentation);
        page.Table(["ARM entity", "C# class", "Stored as"], map.Entities.Select(entity => Summary(entity, names)));

        Introduce(page, "ARM", map.Arm, $"{stem}.arm.svg");
        foreach (var declaration in map.Arm.Declarations.Where(d => d is IExpressType or GlobalRuleSymbol))
        {
            sections.Write(declaration, map.Arm);
            if (declaration is EntitySymbol)
            {
                page.Prose("Mapping:");
                page.Listing("text", excerpts.Entities[declaration.Name]);
            }
        }
        if (excerpts.Additions.Count > 0)
        {
            page.Heading(2, "Additions");
            page.Prose("The clauses that it adds to other modules' entities.");
            page.Listing("text", string.Join("\n\n", excerpts.Additions));
        }
        if (excerpts.Defaults.Count > 0)
        {
            page.Heading(2, "Defaults");
            page.Prose("What is written for a MIM attribute that no ARM attribute fills.");
            page.Listing("text", string.Join("\n", excerpts.Defaults));
        }

        Introduce(page, "MIM", map.Mim, $"{stem}.mim.svg");
        var subjects = mim.Subjects.OrderBy(subject => subject is not EntitySymbol)
            .ThenBy(subject => subject.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var declaration in subjects.Concat(map.Mim.Rules))
            sections.Write(declaration, map.Mim);
        return page.ToString();
    }

    private static string[] Summary(EntityMap map, Names names)
    {
        var stored = map.Read.Concat(map.Write).SelectMany(route => route.Start.Entities).Distinct().ToList();
        return
        [
            $"[{Text(map.Entity.Name)}](#{map.Entity.Name.ToLowerInvariant()})",
            Code(names.TypeName(map.Entity)),
            stored.Count > 0 ? Codes(stored) : "Its subtypes",
        ];
    }

    private static void Introduce(Markdown page, string side, SchemaSymbol schema, string picture)
    {
        page.Heading(2, side);
        var edition = schema.Edition is { } number ? FormattableString.Invariant($", edition {number}") : "";
        var identifier = schema.ObjectIdentifier is { Length: > 0 } text ? $", {Code(text)}" : "";
        var others = schema.Interfaces.Select(clause => clause.Schema).Distinct().ToList();
        page.Block(
            $"The schema {Code(schema.Name)}{edition}{identifier}."
            + (others.Count > 0 ? $" It draws on {Codes(others)}." : ""));
        if (side == "MIM")
            page.Prose(schema.Documentation);
        page.Block($"![{Text(schema.Name)} in EXPRESS-G]({picture})");
    }
}
