using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>The static class with the rules, derivations and functions of one schema.</summary>
internal sealed class RuleClass(SchemaSymbol schema, Names names, IEnumerable<string> reserved)
{
    private readonly NameScope scope = new(reserved);
    private readonly List<(int Position, CodeWriter Code)> members = [];
    private readonly Dictionary<string, (string Name, string Type, Code Value)> fields = [];

    /// <summary>A built-in schema's functions are written again, and a user's schema may have its name.</summary>
    public static string NameOf(SchemaSymbol schema, Names names) =>
        names.Schema(schema) + (schema.IsBuiltIn ? "Functions" : "Rules");

    public string Name { get; } = NameOf(schema, names);

    /// <summary>Takes a member's name, made of EXPRESS names.</summary>
    public string Claim(params string[] words) => scope.Claim(string.Join("_", words.Select(NameScope.Pascal)));

    /// <summary>Starts a member, under its EXPRESS source. Members stand in the order of the schema.</summary>
    public CodeWriter AddMember(SourceSpan position, string source)
    {
        var code = new CodeWriter();
        foreach (var line in source.Split('\n'))
        {
            if (Escape.Words(line) is { Length: > 0 } words)
                code.Line("// " + new string(' ', line.TakeWhile(c => c == ' ').Count()) + string.Join(" ", words));
        }

        members.Add((position.Source == schema.Span.Source ? position.Start : int.MaxValue, code));
        return code;
    }

    /// <summary>A field for a value that would otherwise be allocated at each use.</summary>
    public string Field(string type, string stem, Code value)
    {
        var key = type + value.Flat;
        if (!fields.TryGetValue(key, out var field))
            fields[key] = field = (scope.Claim($"{stem}_{Escape.Literal(fields.Count + 1)}"), type, value);
        return field.Name;
    }

    public GeneratedFile ToFile()
    {
        var code = names.NewFile();
        code.Line("// A schema may have variables and nested functions that it never uses, and code after a RETURN.");
        code.Line("#pragma warning disable CS0162, CS0219, CS1717, CS8321");
        code.Gap();
        using (code.Block($"internal static class {Name}"))
        {
            foreach (var (name, type, value) in fields.Values)
                code.Line(value.After($"private static readonly {type} {name} = ").Before(";").Render(code.Room));
            foreach (var (_, member) in members.OrderBy(member => member.Position))
            {
                code.Gap();
                code.Line(member.ToString().TrimEnd('\n'));
            }
        }

        return new($"Rules/{Name}.g.cs", code.ToString());
    }
}
