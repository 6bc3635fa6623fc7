using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// A record's parameters to and from JSON. A bare number is always a real, as many JSON tools turn 1.0 into 1.
/// </summary>
internal static class ParameterJson
{
    private static readonly string[] Forms = ["ref", "int", "enum", "type", "value", "derived", "binary", "external"];

    public static void Write(Utf8JsonWriter writer, Parameter[] items)
    {
        writer.WriteStartArray();
        foreach (var item in items)
            Write(writer, item);
        writer.WriteEndArray();
    }

    /// <summary>Reads a list that may have this many levels of parentheses, its own included.</summary>
    public static Parameter[] ReadList(JsonItem list, int levels)
    {
        var items = list.AsArray();
        var inner = Inside(list, levels);
        var parameters = new Parameter[items.Count];
        for (var i = 0; i < parameters.Length; i++)
            parameters[i] = Read(items[i], inner);
        return parameters;
    }

    public static string ReadName(JsonItem name) => Checked(name, Keywords.Name, "the name of an entity or type");

    public static string ReadBits(JsonItem bits) => Checked(bits, Parameter.FromBinary, "bits, as 0 and 1").Text;

    public static void Write(Utf8JsonWriter writer, Parameter value)
    {
        switch (value.Kind)
        {
            case ParameterKind.Missing:
                writer.WriteNullValue();
                break;
            case ParameterKind.Real:
                writer.WriteRawValue(JsonNumbers.FormatReal(value.Real), skipInputValidation: true);
                break;
            case ParameterKind.String:
                writer.WriteText(value.Text);
                break;
            case ParameterKind.Enumeration when value.Text is "T" or "F":
                writer.WriteBooleanValue(value.Text == "T");
                break;
            case ParameterKind.List:
                Write(writer, value.ItemArray);
                break;
            default:
                writer.WriteStartObject();
                WriteTagged(writer, value);
                writer.WriteEndObject();
                break;
        }
    }

    private static void WriteTagged(Utf8JsonWriter writer, Parameter value)
    {
        switch (value.Kind)
        {
            case ParameterKind.Reference:
                writer.WriteInteger("ref", value.Reference);
                break;
            case ParameterKind.Integer:
                writer.WriteInteger("int", value.Integer);
                break;
            case ParameterKind.Enumeration:
                writer.WriteString("enum", value.Text);
                break;
            case ParameterKind.Typed:
                writer.WriteString("type", value.Text);
                writer.WritePropertyName("value");
                Write(writer, value.Inner);
                break;
            case ParameterKind.Derived:
                writer.WriteBoolean("derived", true);
                break;
            default:
                writer.WriteString(value.Kind == ParameterKind.Binary ? "binary" : "external", value.Text);
                break;
        }
    }

    public static Parameter Read(JsonItem item, int levels) => item.Kind switch
    {
        JsonTokenType.Null => Parameter.Missing,
        JsonTokenType.Number => Parameter.FromReal(item.AsReal()),
        JsonTokenType.String => Parameter.FromString(item.AsString()),
        JsonTokenType.True or JsonTokenType.False => Parameter.FromEnumeration(item.AsBoolean() ? "T" : "F"),
        JsonTokenType.StartArray => Parameter.OfArray(ReadList(item, levels)),
        _ => ReadTagged(item, levels),
    };

    private static Parameter ReadTagged(JsonItem item, int levels)
    {
        item.Allow(Forms);
        return item.Children switch
        {
            [{ Name: "ref" } number] => Parameter.FromReference(number.AsInstanceNumber()),
            [{ Name: "int" } number] => Parameter.FromInteger(number.AsInteger()),
            [{ Name: "enum" } name] => Checked(name, Parameter.FromEnumeration, "the name of an enumeration's item"),
            [{ Name: "derived" } flag] => flag.AsBoolean() ? Parameter.Derived : throw flag.Unexpected("true"),
            [{ Name: "binary" } bits] => Parameter.OfText(ParameterKind.Binary, ReadBits(bits)),
            [{ Name: "external" } name] => Checked(name, Parameter.FromExternal, "a name such as @7, @PI or #ORIGIN"),
            [{ Name: "type" or "value" }] or [{ Name: "type" or "value" }, _] =>
                Parameter.OfTyped(ReadName(item.Required("type")), Read(item.Required("value"), Inside(item, levels))),
            _ => throw item.Error("expected just one of ref, int, enum, derived, binary, external, or type with value"),
        };
    }

    private static int Inside(JsonItem item, int levels) =>
        levels > 0 ? levels - 1 : throw item.Error("the lists nest past the limit (StepLoadOptions.MaxNesting)");

    private static T Checked<T>(JsonItem text, Func<string, T> convert, string wanted)
    {
        try
        {
            return convert(text.AsString());
        }
        catch (ArgumentException)
        {
            throw text.Unexpected(wanted);
        }
    }
}
