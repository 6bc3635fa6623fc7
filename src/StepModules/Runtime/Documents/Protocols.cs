using StepModules.Express;

namespace StepModules.Documents;

/// <summary>What <c>schemas/tables/protocols.tsv</c> says of the schemas that files name.</summary>
internal static class Protocols
{
    private static readonly string[][] Rows = FactTable.RowsOf("protocols");

    /// <summary>The protocol, such as <c>ap214</c>, that a name in FILE_SCHEMA stands for; null if none.</summary>
    public static string? Of(string declared) => RowOf(declared)?[1];

    /// <summary>The name that other systems expect beside a protocol that has no styles and layers.</summary>
    public static string? ExtensionOf(string declared) =>
        RowOf(declared) is [_, _, _, { Length: > 0 } name] ? name : null;

    /// <summary>
    /// Whether a file may leave out an attribute that is optional in our schemas, but not in every protocol.
    /// </summary>
    public static bool MayOmit(IEnumerable<string> declared, AttributeDefinition attribute) =>
        declared.Select(RowOf).OfType<string[]>().All(row => row[2].Split(' ').Contains(attribute.ToString()));

    private static string[]? RowOf(string declared) =>
        Array.Find(Rows, row => declared.TrimStart().StartsWith(row[0], StringComparison.OrdinalIgnoreCase));
}
