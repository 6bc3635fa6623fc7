using System.Globalization;
using StepModules.Express;

namespace StepModules.Validation;

/// <summary>The phrases that messages are made of.</summary>
internal static class Wording
{
    private const int MostListed = 8;

    public static string Number(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string List<T>(IEnumerable<T> items, string conjunction)
    {
        var words = items.Select(item => $"{item}").ToList();
        if (words.Count > MostListed)
            words = [.. words.Take(MostListed - 1), $"{Number(words.Count - MostListed + 1)} others"];
        return words.Count < 2
            ? string.Concat(words)
            : $"{string.Join(", ", words.Take(words.Count - 1))} {conjunction} {words[words.Count - 1]}";
    }

    public static string Range(long? lower, long? upper) => (lower, upper) switch
    {
        (_, null) => $"at least {Number(lower ?? 0)}",
        (null or 0, _) => $"at most {Number(upper.Value)}",
        _ when lower == upper => $"exactly {Number(lower.Value)}",
        _ => $"{Number(lower.Value)} to {Number(upper.Value)}",
    };

    /// <summary>A value, with its type where the value alone would not show why it does not fit.</summary>
    public static string Typed(Value value) => value switch
    {
        { Unreadable: { } parameter } => parameter.ToString(),
        { Instance: StepInstance { Number: > 0 } instance } => $"{instance} ({instance.TypeName})",
        { Kind: ValueKind.Real, Type: null or { Resolved: SimpleType { Kind: ValueKind.Integer } } } =>
            $"the real {value}",
        { Kind: ValueKind.Enumeration } => $".{value.Text!.ToUpperInvariant()}.",
        _ => value.ToString(),
    };

    public static string Expected(ExpressType type) => type.Resolved switch
    {
        EnumerationType enumeration => List(enumeration.Items, "or"),
        SelectType select => $"of the select {type} ({List(select.Members, "or")})",
        var resolved => $"of type {resolved}",
    };

    /// <summary>For a rule without a message of its own: its expression, and the values that it names.</summary>
    public static string Broken(RuleDefinition rule, Value self, Evaluation evaluation)
    {
        List<string> values = self.Exists && self.Instance is null
            ? [$"SELF is {self}"]
            : [.. rule.Attributes.Select(attribute => Shown(attribute, self, evaluation))];
        return $"{rule.Expression ?? rule.Label} is false{(values.Count > 0 ? ", where " + List(values, "and") : "")}";
    }

    public static string Shown(AttributeDefinition attribute, Value self, Evaluation evaluation) =>
        $"{self.Instance?.Makeup.SlotOf(attribute)?.Name ?? attribute.Name} is {evaluation.Get(self, attribute)}";
}
