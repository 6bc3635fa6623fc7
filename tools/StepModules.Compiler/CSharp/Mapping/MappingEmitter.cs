using StepModules.Compiler.CSharp.Rules;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>
/// Writes the internal class of one .map: its table, and the functions that read and write each path.
/// </summary>
internal sealed class MappingEmitter
{
    private readonly ModuleMap map;
    private readonly Names names;
    private readonly RuleEmitter rules;
    private readonly NameScope scope = new(["Is", "MayBe", "Member", "Members", "Module", .. Names.ObjectMembers]);
    private readonly HelperMethods helpers;
    private readonly PathReadEmitter reads;
    private readonly PathWriteEmitter writes;

    private MappingEmitter(ModuleMap map, Names names, RuleEmitter rules)
    {
        (this.map, this.names, this.rules) = (map, names, rules);
        helpers = new(scope);
        reads = new(names, helpers);
        writes = new(names, helpers, reads);
    }

    /// <summary>
    /// Adds the files of the maps that are not built in, and returns an expression for all their tables.
    /// </summary>
    public static string? Emit(IReadOnlyList<ModuleMap> maps, Names names, RuleEmitter rules, List<GeneratedFile> files)
    {
        var own = maps.Where(map => !map.Arm.IsBuiltIn).ToList();
        if (own.Count == 0)
            return null;

        files.AddRange(own.Select(map => new MappingEmitter(map, names, rules).Emit()));
        files.AddRange(MappingFunctionsEmitter.Emit(own, names));
        return $"[\n{string.Concat(own.Select(map => $"    {ClassOf(map, names)}.Module(),\n"))}]";
    }

    private static string ClassOf(ModuleMap map, Names names) => names.Schema(map.Arm) + "Mapping";

    /// <summary>The attribute of the instance itself that alone holds the value, if there is one.</summary>
    private static AttributeSymbol? StoredIn(ChoiceMap clause)
    {
        var routes = clause.Read.Routes.ToList();
        var isDirect = routes.All(route => route is
        {
            Converter: null,
            Hops: [{ Conditions: [] }, { Move: not Move.Backward, Attribute: ExplicitAttributeSymbol, Conditions: [] }],
        });
        return isDirect && routes.Select(route => route.End.Attribute!.Original).Distinct().ToList() is [var only]
            ? only
            : null;
    }

    private GeneratedFile Emit()
    {
        var code = names.NewFile(null, "System.Linq", "StepModules.Mapping");
        code.Line("using static global::StepModules.Mapping.MappingReader;");
        code.Gap();
        code.Comment($"{map.Arm.Name} to {map.Mim.Name}, and back.");
        using (code.Block($"internal static class {ClassOf(map, names)}"))
        {
            var methods = map.Entities.Select(entity => scope.Claim("Map" + names.TypeName(entity.Entity))).ToList();
            code.Line("internal static ModuleMapping Module() => new(");
            using (code.Indent())
            {
                code.List("[", methods.Select(method => method + "()"), "],");
                code.List("[", map.Defaults.Select(Default), map.Additions.Count == 0 ? "]);" : "])");
            }

            if (map.Additions.Count > 0)
            {
                using var initializer = code.Block("", "};");
                code.Line("Additions =");
                using var list = code.Indent();
                code.List("[", map.Additions.SelectMany(Added), "],");
            }

            helpers.Flush(code);
            for (var i = 0; i < methods.Count; i++)
            {
                code.Gap();
                EmitEntity(map.Entities[i], methods[i], code);
                helpers.Flush(code);
            }
        }

        return new($"Mappings/{names.Schema(map.Arm)}.Paths.g.cs", code.ToString());
    }

    private IEnumerable<string> Added(AdditionMap addition) => addition.Attributes
        .SelectMany(attribute => Clauses(names.TypeName(addition.Entity), attribute, isAdded: true))
        .Select(clause => $"({names.Definition(addition.Entity)}, {clause})");

    private string Default(DefaultMap value) =>
        $"({names.Definition(value.Entity)}, {names.Definition(value.Attribute)}, " +
        $"{Compute(value.Value, value.Entity)})";

    private string Compute(Expression expression, EntitySymbol self) =>
        rules.Derivation(expression, map.Mim, self.Name, "mapped");

    private void EmitEntity(EntityMap entity, string method, CodeWriter code)
    {
        var stem = names.TypeName(entity.Entity);
        var written = entity.Write.Select(route => $"({names.Definition(route.Start.Entities[0])}, " +
            $"{(route.When is { } guard ? Compute(guard, entity.Entity) : "null")})");
        string[] arguments =
        [
            names.Definition(entity.Entity),
            $"[{string.Join(", ", entity.Read.Select(route => names.Definition(route.Start.Entities[0])))}]",
            $"[{string.Join(", ", written)}]",
            .. entity.Attributes.SelectMany(attribute => Clauses(stem, attribute, isAdded: false)),
        ];
        var settings = Settings(
            ("WrittenWith", WrittenWith(entity.Write)),
            ("Condition", Condition(stem, entity)),
            ("Constrain", writes.Constrainer(stem, entity.Write)),
            ("Release", writes.Releaser(stem, entity.Write)));

        code.Line($"private static EntityMapping {method}() => new(");
        using (code.Indent())
            code.Line($"{string.Join(",\n", arguments)}){settings};");
    }

    private string? WrittenWith(IReadOnlyList<Route> routes)
    {
        var others = routes.Select(route => route.Start.Entities.Skip(1).Select(entity => names.Definition(entity)));
        return routes.Any(route => route.Start.Entities.Count > 1)
            ? $"[{string.Join(", ", others.Select(entities => $"[{string.Join(", ", entities)}]"))}]"
            : null;
    }

    private static string Settings(params (string Name, string? Value)[] settings)
    {
        var present = settings.Where(setting => setting.Value is not null)
            .Select(setting => $"{setting.Name} = {setting.Value}").ToList();
        return present.Count > 0 ? $"\n    {{ {string.Join(", ", present)} }}" : "";
    }

    private string? Condition(string stem, EntityMap entity)
    {
        List<string> tests =
        [
            .. entity.Read.Any(route => route.Start.Entities.Count > 1 || route.Start.Conditions.Any(c => c.IsRead))
                ? [reads.Arrives([entity.Read])]
                : (string[])[],
            .. entity.Attributes.Where(attribute => attribute.IsRequired).Select(attribute =>
                reads.ArrivesByAny([.. attribute.Choices.Select(c => c.Read).Where(path => path.IsRequired)])),
        ];
        return tests.Count <= 1 ? tests.FirstOrDefault() : helpers.Add(
            "bool", "Recognise" + stem, "MappingReader m, Value node", "",
            code => code.Line($"return {string.Join(" && ", tests.Select(test => test + "(m, node)"))};"));
    }

    private IEnumerable<string> Clauses(string entityStem, AttributeMap attribute, bool isAdded)
    {
        var definition = names.Definition(attribute.Attribute);
        if (attribute.Choices is [])
            yield return $"new AttributeMapping({definition}, (m, mim, type) => m.ToArm(mim, type), null)";

        foreach (var clause in attribute.Choices)
        {
            var choice = (Symbol?)clause.Choice;
            var stem = entityStem + NameScope.Pascal(attribute.Attribute.Name) +
                (choice is null ? "" : "As" + NameScope.Pascal(choice.Name));
            var hasRivals = isAdded || attribute.Choices.Count > 1;
            var (reader, writer) = (reads.Reader(stem, clause), writes.Writer(stem, clause, attribute, hasRivals));
            yield return $"new AttributeMapping({definition}, {reader}, {writer})" + Settings(
                ("Choice", choice is null ? null : names.Definition(choice)),
                ("Suits", writes.Suits(stem, clause, hasRivals)),
                ("StoredIn", StoredIn(clause) is { } stored ? names.Definition(stored) : null),
                ("IsReadOnly", clause.Write is null ? "true" : null),
                ("IsRequiredPath", clause.Read.IsRequired ? "true" : null),
                ("IsConverted", clause.Write?.Routes.Any(r => r.Converter is not null) == true ? "true" : null));
        }
    }
}
