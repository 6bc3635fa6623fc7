using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Express;
using StepModules.Shapes;

namespace StepModules.Json;

/// <summary>
/// Writes occurrences and trees as the serializer would, but without the way back up, geometry and whole documents.
/// </summary>
internal sealed class StructureWriter(
    Utf8JsonWriter writer, JsonSerializerOptions options, Action<Utf8JsonWriter, Instance> writeInstance)
{
    public void Write(object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string text:
                writer.WriteText(text);
                break;
            case double number:
                writer.WriteNumberValue(number);
                break;
            case long number:
                writer.WriteNumberValue(number);
                break;
            case Instance instance:
                writeInstance(writer, instance);
                break;
            case IEnumerable<object> items:
                writer.WriteStartArray();
                foreach (var item in items)
                    Write(item);
                writer.WriteEndArray();
                break;
            default:
                WriteObject(MembersOf(value));
                break;
        }
    }

    private static (string Name, object? Value)[] MembersOf(object value) => value switch
    {
        Occurrence one =>
        [
            ("Path", one.ToString()), ("Name", one.Name), ("Id", one.Id), ("Description", one.Description),
            ("Designator", one.Designator), ("Label", one.Label), ("Quantity", one.Quantity),
            ("Instance", one.Instance), ("Product", one.Product?.State), ("Placement", one.Placement),
            ("LocalPlacement", one.LocalPlacement),
        ],
        AssemblyNode node =>
        [
            ("Label", node.Label), ("Depth", (long)node.Depth), ("Quantity", node.Quantity), ("Usage", node.Usage),
            ("Product", node.Product?.State), ("Placement", node.Placement), ("ExternalFile", node.ExternalFile),
            ("ExternalProduct", node.ExternalProduct?.State), ("Children", ChildrenOf(node)),
        ],
        AssemblyTree tree =>
        [
            ("Roots", tree.Roots), ("OccurrenceCount", tree.OccurrenceCount),
            ("Documents", tree.Documents.Select(document => document.FileName)), ("Warnings", tree.Warnings),
        ],
        PlacementMatrix matrix =>
            [("Origin", matrix.Origin), ("XAxis", matrix.XAxis), ("YAxis", matrix.YAxis), ("ZAxis", matrix.ZAxis)],
        Xyz point => [("X", point.X), ("Y", point.Y), ("Z", point.Z), ("Length", point.Length)],
        _ => throw new ArgumentException($"{value.GetType()} is no part of a tree.", nameof(value)),
    };

    // A few records can nest to more nodes than any memory holds.
    private static IReadOnlyList<AssemblyNode> ChildrenOf(AssemblyNode node)
    {
        if (node.Children.Count > 0)
            Expansion.RefuseIfTooMany(node.Tree.OccurrenceCount, node.Tree.Documents[0].FileName);
        return node.Children;
    }

    private void WriteObject((string Name, object? Value)[] members)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in members)
        {
            if (value is null && options.DefaultIgnoreCondition != JsonIgnoreCondition.Never)
                continue;

            writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);
            Write(value);
        }

        writer.WriteEndObject();
    }
}
