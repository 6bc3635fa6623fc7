namespace StepModules.Express;

/// <summary>
/// Finds a set's declarations by name, and builds only the schemas that may have it. So a file without approvals never
/// pays for the module of approvals.
/// </summary>
internal sealed class DeclarationIndex
{
    // By name without underscores, which is also how a class is called.
    private readonly Dictionary<string, List<SchemaDefinition>> _schemas = new(StringComparer.OrdinalIgnoreCase);

    public DeclarationIndex(IEnumerable<SchemaDefinition> schemas)
    {
        foreach (var schema in schemas)
        {
            foreach (var name in schema.Names)
                _schemas.GetOrCreate(Bare(name)).Add(schema);
        }
    }

    /// <summary>The entity or type of that name that files can hold; of several, that of the first schema.</summary>
    public T? Find<T>(string name, Func<SchemaDefinition, bool>? among = null)
        where T : NamedType
    {
        foreach (var schema in _schemas.GetValueOrDefault(Bare(name)) ?? [])
        {
            if (!schema.IsArm && among?.Invoke(schema) != false && schema.FindDeclaration(name) is T found)
                return found;
        }

        return null;
    }

    /// <summary>The schemas that a class is likely to be of. It may have been named otherwise.</summary>
    public IEnumerable<SchemaDefinition> SchemasFor(Type view) =>
        (_schemas.GetValueOrDefault(Bare(view.Name)) ?? []).Concat(
            view.Name.Length > 3 ? _schemas.GetValueOrDefault(view.Name.Substring(3)) ?? [] : []);

    private static string Bare(string name) => name.Replace("_", "");
}
