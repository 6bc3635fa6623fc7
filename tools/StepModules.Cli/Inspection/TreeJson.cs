using System.Text.Json;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Inspection;

internal static class TreeJson
{
    /// <summary>Nests nodes that are given each before its children. It needs no stack, however deep they go.</summary>
    public static void Write(Utf8JsonWriter json, IReadOnlyList<AssemblyNode> nodes, CancellationToken cancellation)
    {
        json.WriteStartArray("roots");
        for (var i = 0; i < nodes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            json.WriteStartObject();
            WriteFields(json, nodes[i]);
            json.WriteStartArray("children");
            for (var open = nodes[i].Depth; open >= (i + 1 < nodes.Count ? nodes[i + 1].Depth : 0); open--)
            {
                json.WriteEndArray();
                json.WriteEndObject();
            }

            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    private static void WriteFields(Utf8JsonWriter json, AssemblyNode node)
    {
        var product = node.Product;
        json.WriteInteger("usage", node.Usage?.Number);
        json.WriteText("label", node.Label);
        json.WriteInteger("product", product?.Instance?.Number);
        json.WriteText("id", product?.Id);
        json.WriteText("name", product?.Name);
        json.WriteReal("quantity", node.Quantity);
        json.WriteReals("matrix", node.Placement?.ToArray());
        json.WriteText("file", node.ExternalFile);
        json.WriteText("followed", node.ExternalProduct?.Instance?.Document?.FileName);
        json.WriteNumber("faces", node.Faces.Count);
    }
}
