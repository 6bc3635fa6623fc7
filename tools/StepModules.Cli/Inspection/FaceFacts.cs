using System.Text.Json;
using StepModules.Arm;
using StepModules.Cli.Display;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Inspection;

/// <summary>What <c>colour list</c> says of a face's geometry.</summary>
internal static class FaceFacts
{
    public static Cell[] CellsOf(RepresentationItem item) => item.GetGeometry() is { } face
        ? [face.ToString(), face.Min is null ? "" : $"{face.Min} to {face.Max}"]
        : ["", ""];

    public static void Write(Utf8JsonWriter json, RepresentationItem item)
    {
        var face = item.GetGeometry();
        json.WriteText("surface", face?.Kind.ToString().ToLowerInvariant());
        json.WriteReal("radius", face?.Radius);
        json.WriteReal("minorRadius", face?.MinorRadius);
        WriteTriple("normal", face?.Normal);
        WriteTriple("axis", face?.Axis);
        WriteTriple("origin", face?.Origin);
        WriteTriple("min", face?.Min);
        WriteTriple("max", face?.Max);

        void WriteTriple(string name, Xyz? triple) =>
            json.WriteReals(name, triple is { } one ? [one.X, one.Y, one.Z] : null);
    }
}
