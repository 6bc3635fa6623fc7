using StepModules.Express;

namespace StepModules.Validation;

/// <summary>What the tables of <c>schemas/</c> say of the faults that no labelled rule states.</summary>
internal static class Checks
{
    private const string AllButText = "*";

    private static readonly Dictionary<string, ValidationRule> Kinds = FactTable.RowsOf("checks").ToDictionary(
        row => row[0],
        row => new ValidationRule(row[0], row[2], row[1] == "damage" ? Impact.Damage : Impact.Conformance));

    private static readonly string[][] Vital = FactTable.RowsOf("vital-attributes");

    public static IEnumerable<ValidationRule> All => Kinds.Values;

    public static Impact ImpactOf(string kind) => Kinds.GetValueOrDefault(kind)?.Impact ?? Impact.Conformance;

    /// <summary>The impact of a value that is missing from a slot, or that cannot be read as its type.</summary>
    public static Impact ImpactOfLosing(Makeup makeup, AttributeSlot slot)
    {
        var isText = slot.Type.Resolved is SimpleType { Kind: ValueKind.String };
        return Array.Exists(Vital, row => makeup.EntityNamed(row[0]) is { Schema.IsArm: false } && (row[1] == AllButText
            ? !isText
            : row[1].Split(' ').Contains(slot.Attribute.Name, StringComparer.OrdinalIgnoreCase)))
            ? Impact.Damage
            : Impact.Conformance;
    }
}
