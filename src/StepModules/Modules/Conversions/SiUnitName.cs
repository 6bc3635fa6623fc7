using StepModules.Express;
using StepModules.Internal;
using StepModules.Mapping;

namespace StepModules.Conversions;

/// <summary>Joins an SI unit's prefix to its name, as in <c>millimetre</c>, and parts them again.</summary>
internal static class SiUnitName
{
    private static AttributeDefinition Prefix => MeasureSchemaDefinitions.SiUnit_Prefix;

    private static AttributeDefinition Name => MeasureSchemaDefinitions.SiUnit_Name;

    public static Value Read(MappingReader reader, Value unit) =>
        reader.Get(unit, Name).Text is { } name ? Value.Of(reader.Get(unit, Prefix).Text + name) : default;

    public static void Write(MappingWriter writer, Value unit, Value value)
    {
        var text = value.Text!.ToLowerInvariant();
        var prefix = Items(Prefix).FirstOrDefault(item => text.StartsWith(item, StringComparison.Ordinal));
        var name = text.Substring(prefix?.Length ?? 0);
        if (!Items(Name).Contains(name))
            throw writer.Refuse($"it is {value}, but an SI unit is named like 'metre', 'millimetre' or 'kilogram'");

        writer.Set(unit, Prefix, Value.Of(prefix));
        writer.Set(unit, Name, Value.Of(name));
    }

    private static IReadOnlyList<string> Items(AttributeDefinition attribute) =>
        ((EnumerationType)attribute.Type.Resolved).Items;
}
