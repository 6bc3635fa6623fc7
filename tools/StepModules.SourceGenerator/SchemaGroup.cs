namespace StepModules.SourceGenerator;

/// <summary>The items of one namespace, which are compiled together. Equal groups are not compiled again.</summary>
internal sealed record SchemaGroup(string Namespace, IReadOnlyList<SchemaItem> Items)
{
    public static IEnumerable<SchemaGroup> Of(IEnumerable<SchemaItem?> items) => items
        .OfType<SchemaItem>()
        .Distinct()
        .GroupBy(item => item.Namespace, (space, members) => new SchemaGroup(space, [.. members]));

    public bool Equals(SchemaGroup? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Namespace.GetHashCode();
}
