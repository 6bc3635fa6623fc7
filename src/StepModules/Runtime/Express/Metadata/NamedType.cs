namespace StepModules.Express;

/// <summary>An entity or a defined type.</summary>
public abstract class NamedType : ExpressType
{
    private protected NamedType(SchemaDefinition schema, string name)
    {
        Schema = schema;
        Name = name;
        Key = Twins.KeyOf(name);
        schema.IsBuilt = true;
    }

    /// <summary>The schema that declares it.</summary>
    public SchemaDefinition Schema { get; }

    /// <summary>The name, as the schema spells it.</summary>
    public string Name { get; }

    /// <summary>The WHERE rules that it declares itself.</summary>
    public abstract IReadOnlyList<RuleDefinition> Rules { get; }

    internal int Key { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
