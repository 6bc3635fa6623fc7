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
    private readonly MappingNames fields;
    private readonly NameScope scope;
    private readonly HelperMethods helpers;
    private readonly PathReadEmitter reads;
    private readonly PathWriteEmitter writes;

    private MappingEmitter(ModuleMap map, Names names, MappingNames fields, RuleEmitter rules)
    {
        (this.map, this.names, this.fields, this.rules) = (map, names, fields, rules);
        scope = fields.NewScope();
        helpers = new(scope);
        reads = new(fields, helpers);
        writes = new(fields, helpers, reads);
    }

    /// <summary>Adds the files of the maps that are not built in, and returns an expression that lists them.</summary>
    public static string? Emit(
        ExpressModel model, IReadOnlyList<ModuleMap> maps, Names names, RuleEmitter rules, List<GeneratedFile> files)
    {
        var own = maps.Where(map => !map.Arm.IsBuiltIn).ToList();
        if (own.Count == 0)
            return null;

        var mimFields = MappingNames.MimFields(model, names);
        files.AddRange(own.Select(map => new MappingEmitter(map, names, new(names, map, mimFields), rules).Emit()));
        files.AddRange(MappingFunctionsEmitter.Emit(own, names));
        return $"[\n{string.Concat(own.Select(map => Entry(map, names)))}]";
    }

    /// <summary>A <c>ModuleEntry</c>: the names by which the runtime tells that it needs the module.</summary>
    private static string Entry(ModuleMap map, Names names)
    {
        var roots = map.Entities.Select(entity => entity.Entity).Concat(map.Additions.Select(added => added.Entity))
            .SelectMany(entity => entity.Lineage).Where(entity => entity.Supertypes.Count == 0);
        var stored = map.Entities.SelectMany(entity => entity.Read).Select(route => route.Start.Entities[0])
            .Concat(map.Defaults.Select(rule => rule.Entity));
        var code = new CodeWriter();
        using (code.Indent())
            code.List("new(", [$"{ClassOf(map, names)}.Module", Words(roots), Words(stored)], "),");
        return code.ToString();

        static string Words(IEnumerable<EntitySymbol> entities) =>
            Escape.Literal(string.Join(" ", entities.Select(entity => entity.Name).Distinct()));
    }

    /// <summary>The attribute of the instance itself that a clause reads and writes with no more ado, if any.</summary>
    private static AttributeSymbol? PlainAttribute(ChoiceMap clause) =>
        clause is { Form: ValueForm.Single, Else: null, Write: { } write } &&
        PlainAttribute(clause.Read) is { } attribute && PlainAttribute(write) == attribute ? attribute : null;

    private static AttributeSymbol? PlainAttribute(Compiler.Mapping.Path path) =>
        path.Routes.ToList() is [{ Converter: null, Hops: [_, { Move: Move.Attribute } end] } route] &&
        route.Hops.All(hop => hop is { TypeTests: [], Conditions: [], Literal: null })
            ? end.Attribute
            : null;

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
        var code = new CodeWriter();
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

        return new($"Mappings/{names.Schema(map.Arm)}.Paths.g.cs", fields.FileWith(code.ToString()));
    }

    private IEnumerable<string> Added(AdditionMap addition) => addition.Attributes
        .SelectMany(attribute => Clauses(names.TypeName(addition.Entity), attribute, isAdded: true))
        .Select(clause => $"({fields.Definition(addition.Entity)}, {clause})");

    private string Default(DefaultMap value) =>
        $"({fields.Definition(value.Entity)}, {fields.Definition(value.Attribute)}, " +
        $"{Compute(value.Value, value.Entity)})";

    private string Compute(Expression expression, EntitySymbol self) =>
        rules.Derivation(expression, map.Mim, self.Name, "mapped");

    private void EmitEntity(EntityMap entity, string method, CodeWriter code)
    {
        var stem = names.TypeName(entity.Entity);
        var written = entity.Write.Select(route => $"({fields.Definition(route.Start.Entities[0])}, " +
            $"{(route.When is { } guard ? Compute(guard, entity.Entity) : "null")})");
        string[] arguments =
        [
            fields.Definition(entity.Entity),
            $"[{string.Join(", ", entity.Read.Select(route => fields.Definition(route.Start.Entities[0])))}]",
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
        var others = routes.Select(route => route.Start.Entities.Skip(1).Select(entity => fields.Definition(entity)));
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
        var definition = fields.Definition(attribute.Attribute);
        if (attribute.Choices is [])
            yield return $"new AttributeMapping({definition}, (m, mim, type) => m.ToArm(mim, type), null)";

        foreach (var clause in attribute.Choices)
        {
            var choice = (Symbol?)clause.Choice;
            var stem = entityStem + NameScope.Pascal(attribute.Attribute.Name) +
                (choice is null ? "" : "As" + NameScope.Pascal(choice.Name));
            var hasRivals = isAdded || attribute.Choices.Count > 1;
            var plain = PlainAttribute(clause);
            var paths = plain is not null
                ? fields.Definition(plain)
                : $"{reads.Reader(stem, clause)}, {writes.Writer(stem, clause, attribute, hasRivals)}";
            yield return $"new AttributeMapping({definition}, {paths})" + Settings(
                ("Choice", choice is null ? null : fields.Definition(choice)),
                ("Suits", writes.Suits(stem, clause, hasRivals)),
                ("StoredIn", plain is null && StoredIn(clause) is { } stored ? fields.Definition(stored) : null),
                ("IsReadOnly", clause.Write is null ? "true" : null),
                ("IsRequiredPath", clause.Read.IsRequired ? "true" : null),
                ("IsConverted", clause.Write?.Routes.Any(r => r.Converter is not null) == true ? "true" : null));
        }
    }
}
