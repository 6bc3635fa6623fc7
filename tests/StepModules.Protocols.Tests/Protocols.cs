using System.Text;

namespace StepModules.Protocols.Tests;

/// <summary>
/// The published AP203 and AP214, which the build generates when their schemas lie beside the checkout.
/// </summary>
internal static class Protocols
{
    /// <summary>Looked up by name, so that the tests compile without them.</summary>
    public static SchemaSet Named(string protocol) =>
        (SchemaSet)Type.GetType($"{protocol}.Schemas", throwOnError: true).GetProperty("All").GetValue(null);

    /// <summary>The protocol that a file of the corpus declares, if it is one of the two.</summary>
    public static string? DeclaredBy(string file) => FirstSchemaOf(file) switch
    {
        "CONFIG_CONTROL_DESIGN" => "Ap203",
        var name when name.StartsWith("AUTOMOTIVE_DESIGN", StringComparison.Ordinal) || name == "AP214IS" => "Ap214",
        _ => null,
    };

    public static ValidationReport Validate(string protocol, string text) =>
        StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), new() { Schemas = Named(protocol) })
            .Validate();

    private static string FirstSchemaOf(string file) =>
        StepDocument.Load(Corpus.PathOf(file)).Header.Schemas[0].ToUpperInvariant();
}
