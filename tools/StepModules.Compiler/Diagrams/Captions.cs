using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Diagrams;

/// <summary>The texts in EXPRESS-G's boxes and on its lines, as one schema sees them.</summary>
internal sealed class Captions(SchemaSymbol schema)
{
    private const int LongName = 26;

    private readonly HashSet<EntitySymbol> ruled = [.. schema.Rules.SelectMany(rule => rule.Entities)];

    private readonly ILookup<Declaration, string> aliases =
        schema.Visible.Where(pair => !pair.Value.IsNamed(pair.Key)).ToLookup(pair => pair.Value, pair => pair.Key);

    /// <summary>The lines of a name with its marks, and then of any alias.</summary>
    public IEnumerable<string> Of(Declaration declaration)
    {
        var marks = declaration switch
        {
            EntitySymbol entity =>
                Mark(entity.IsAbstract, "(ABS) ") + Mark(entity.WhereRules.Count > 0 || ruled.Contains(entity), "*"),
            DefinedTypeSymbol type =>
                Mark(
                    type.Underlying is SelectType { IsExtensible: true } or EnumerationType { IsExtensible: true },
                    "(EX) ")
                + Mark(type.WhereRules.Count > 0 || type.Underlying is SelectType { IsGenericEntity: true }, "*"),
            _ => "",
        };
        var others = aliases[declaration].OrderBy(alias => alias, StringComparer.Ordinal)
            .Select(alias => "AS " + alias);
        var lines = Fold(declaration.Name);
        return [marks + lines[0], .. lines.Skip(1), .. others];
    }

    /// <summary>Such as <c>(DER) *points L[2:?]</c>.</summary>
    public static string Of(AttributeSymbol attribute) =>
        Mark(attribute.Redeclares is not null, "(RT) ")
        + Mark(attribute is DerivedAttributeSymbol, "(DER) ")
        + Mark(attribute is InverseAttributeSymbol, "(INV) ")
        + Mark(IsConstrained(attribute), "*")
        + (attribute.IsRenamed ? $"{attribute.Redeclares!.Name} > " : "")
        + $"{attribute.Name} {Aggregation(attribute.Type)}".TrimEnd();

    /// <summary>Such as <c>L[1:?] A[1:3]</c>; empty for a type that is no aggregate.</summary>
    public static string Aggregation(IExpressType type)
    {
        if (type is not AggregateType aggregate)
            return "";
        var kind = aggregate.Kind == AggregateKind.Aggregate ? "AGGREGATE" : aggregate.Kind.ToString().Substring(0, 1);
        var bounds = $"[{aggregate.Lower?.ToString() ?? "0"}:{aggregate.Upper?.ToString() ?? "?"}]";
        return $"{Mark(aggregate.IsUnique, "*")}{kind}{bounds} {Aggregation(aggregate.Element)}".TrimEnd();
    }

    // A long name is broken after the underscore that is nearest to its middle.
    private static string[] Fold(string name)
    {
        var cut = Enumerable.Range(1, name.Length - 1).Where(i => name[i - 1] == '_')
            .OrderBy(i => Math.Abs(name.Length - (2 * i))).FirstOrDefault();
        return name.Length > LongName && cut > 0 ? [name.Substring(0, cut), name.Substring(cut)] : [name];
    }

    private static string Mark(bool applies, string mark) => applies ? mark : "";

    private static bool IsConstrained(AttributeSymbol attribute) => attribute.Entity.WhereRules
        .Where(rule => rule.Fault is null)
        .SelectMany(rule => rule.Expression.DescendantsAndSelf().OfType<AttributeExpression>())
        .Concat(attribute.Entity.UniqueRules.Where(rule => rule.Fault is null).SelectMany(rule => rule.Attributes))
        .Any(use => use.Attribute?.Original == attribute.Original);
}
