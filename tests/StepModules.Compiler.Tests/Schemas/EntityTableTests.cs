using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Tests.Schemas.SchemaModels;

namespace StepModules.Compiler.Tests.Schemas;

/// <summary>Checks schemas/entities.tsv against our schemas and the protocols' long forms.</summary>
public class EntityTableTests
{
    /// <summary>Names in real files from editions of AP242 later than our long form.</summary>
    private static readonly string[] LaterAp242 =
    [
        "annotation_placeholder_leader_line", "annotation_placeholder_occurrence",
        "annotation_placeholder_occurrence_with_leader_line", "annotation_to_model_leader_line", "apll_point",
        "apll_point_with_surface", "auxiliary_leader_line", "default_model_geometric_view",
        "draughting_model_item_association_with_placeholder", "model_geometric_view",
    ];

    /// <summary>Two names from drafts of AP214, and one of module 1164 that we leave foreign.</summary>
    private static readonly string[] InNoProtocol =
        ["auto_design_group_assignment", "product_type", "product_as_individual_view"];

    private static IReadOnlyList<EntityFact> Rows => Ours.EntityFacts;

    private static List<EntitySymbol> Declared => [.. Stored.SelectMany(schema => schema.Entities)];

    [Fact]
    public void Rows_are_sorted_and_name_only_supertypes_that_have_a_row()
    {
        var names = Rows.Select(row => row.Name).ToList();

        names.Should().BeInAscendingOrder(StringComparer.Ordinal);
        Rows.SelectMany(row => row.Supertypes).Except(names).Should().BeEmpty();
        Rows.Select(row => row.ShortName).OfType<string>().Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void The_row_of_a_declared_entity_agrees_with_its_declaration() =>
        Declared.Select(entity => Line(entity.Name, Names(entity.Supertypes), entity.StoredAttributes.Count()))
            .Except(Rows.Select(Line)).Should().BeEmpty();

    [SharedFact]
    public void There_is_a_row_for_each_known_entity_and_no_other()
    {
        var known = Names(Protocols.Values.SelectMany(protocol => protocol.Entities).Concat(Declared))
            .Concat(LaterAp242).Concat(InNoProtocol);

        Rows.Select(row => row.Name).Should().Equal(known.Distinct().Order(StringComparer.Ordinal));
    }

    [SharedFact]
    public void A_row_names_the_protocols_that_have_the_entity() =>
        Rows.Where(row => !row.Protocols.SequenceEqual(LaterAp242.Contains(row.Name)
                ? ["ap242"]
                : Protocols.Keys.Where(protocol => Protocols[protocol].Find(row.Name) is EntitySymbol)))
            .Select(row => row.Name).Should().BeEmpty();

    [SharedFact]
    public void The_row_of_a_foreign_entity_agrees_with_the_protocols()
    {
        var declared = Names(Declared).ToHashSet();
        var expected = Protocols.Values.Reverse()
            .SelectMany(protocol => protocol.Entities)
            .GroupBy(entity => entity.Name.ToLowerInvariant())
            .Where(editions => !declared.Contains(editions.Key))
            .Select(editions => Line(
                editions.Key,
                Names(editions.SelectMany(entity => entity.Supertypes)).Distinct(),
                Disagree([.. editions]) ? null : editions.First().StoredAttributes.Count()));

        expected.Except(Rows.Select(Line)).Should().BeEmpty();
    }

    [SharedFact]
    public void A_foreign_entity_has_the_attribute_names_of_the_newest_protocol()
    {
        var declared = Names(Declared).ToHashSet();
        var expected = Rows.Where(row => row.AttributeCount > 0 && !declared.Contains(row.Name))
            .Select(
                row => (row, Entity: Protocols.Values.Select(one => one.Find(row.Name)).OfType<EntitySymbol>()
                    .LastOrDefault()))
            .Where(pair => pair.Entity is not null).ToList();

        expected.Should().HaveCountGreaterThan(500);
        expected.Where(pair => !pair.row.AttributeNames.SequenceEqual(Names(pair.Entity.StoredAttributes)))
            .Select(pair => pair.row.Name).Should().BeEmpty();
    }

    [SharedFact]
    public void Every_known_short_name_is_listed() =>
        Repository.Table(Repository.Shared("spec/short-names.tsv")).Select(row => (row["entity"], row["short"]))
            .Except(Rows.Select(row => (row.Name, row.ShortName))).Should().BeEmpty();

    // Editions disagree on the entity's own attributes, or have different supertypes that lay its record out otherwise.
    private static bool Disagree(List<EntitySymbol> editions)
    {
        return Varies(entity => entity.StoredAttributes.Select(attribute => attribute.Entity)) ||
            (Varies(entity => entity.Supertypes) &&
                Varies(entity => entity.AllStoredAttributes.Select(attribute => attribute.Entity)));

        bool Varies(Func<EntitySymbol, IEnumerable<Symbol>> aspect) =>
            editions.DistinctBy(entity => string.Join(' ', Names(aspect(entity)))).Count() > 1;
    }

    private static string Line(EntityFact row) => Line(row.Name, row.Supertypes, row.AttributeCount);

    private static string Line(string name, IEnumerable<string> supertypes, int? attributes) =>
        $"{name} ({string.Join(' ', supertypes)}) {attributes}";
}
