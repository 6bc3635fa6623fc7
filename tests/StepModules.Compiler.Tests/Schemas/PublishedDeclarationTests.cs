using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Tests.Schemas.SchemaModels;

namespace StepModules.Compiler.Tests.Schemas;

/// <summary>Compares our resources and MIMs with the published ones.</summary>
public class PublishedDeclarationTests
{
    private const string AsInAp242 = "AP242 is more permissive";
    private const string LikeCurves = "a point may lack what AP242 lets a curve lack";
    private const string OneSelect = "the editions' selects differ, and the applied form's holds them all";
    private const string RoleLimits = "the protocols' limits on roles are left out";
    private const string StoredAsNumber = "files write the value as the NUMBER that it was declared as";
    private const string OnlyLiterals = "of all expressions, only literals are declared";
    private const string OneName = "the attribute keeps the name that it has in every other view";

    /// <summary>Each fact that only we state (+) or only the published declaration does (-), and why.</summary>
    private static readonly Dictionary<string, string> Intended = new()
    {
        ["curve_style: - attribute 2 curve_font: curve_font_or_scaled_curve_font_select"] = AsInAp242,
        ["curve_style: + attribute 2 curve_font: optional curve_font_or_scaled_curve_font_select"] = AsInAp242,
        ["curve_style: - attribute 3 curve_width: size_select"] = AsInAp242,
        ["curve_style: + attribute 3 curve_width: optional size_select"] = AsInAp242,
        ["curve_style: - attribute 4 curve_colour: colour"] = AsInAp242,
        ["curve_style: + attribute 4 curve_colour: optional colour"] = AsInAp242,
        ["curve_style: + rule wr1"] = "AP242 asks for one of the three values that it makes optional",
        ["point_style: - attribute 2 marker: marker_select"] = LikeCurves,
        ["point_style: + attribute 2 marker: optional marker_select"] = LikeCurves,
        ["point_style: - attribute 3 marker_size: size_select"] = LikeCurves,
        ["point_style: + attribute 3 marker_size: optional size_select"] = LikeCurves,
        ["point_style: - attribute 4 marker_colour: colour"] = LikeCurves,
        ["point_style: + attribute 4 marker_colour: optional colour"] = LikeCurves,
        ["styled_item: - attribute 2 item: representation_item"] = AsInAp242,
        ["styled_item: + attribute 2 item: styled_item_target"] = AsInAp242,
        ["founded_item: - derived users: set of founded_item_select"] = "all these sets take quadratic space",
        ["positive_length_measure: - is non_negative_length_measure"] = "a negative length would break two rules",
        ["positive_length_measure: + is length_measure"] = "AP203 declares it so",
        ["cc_design_approval: - attribute 1 items: set [1:?] of approved_item"] = OneSelect,
        ["cc_design_approval: + attribute 1 items: set [1:?] of approval_item"] = OneSelect,
        ["cc_design_date_and_time_assignment: - attribute 1 items: set [1:?] of date_time_item"] = OneSelect,
        ["cc_design_date_and_time_assignment: + attribute 1 items: set [1:?] of date_and_time_item"] = OneSelect,
        ["int_literal: - attribute 1 the_value: integer"] = StoredAsNumber,
        ["int_literal: + rule wr1"] = StoredAsNumber,
        ["numeric_expression: - derived is_int: boolean"] = OnlyLiterals,
        ["numeric_expression: - derived sql_mappable: boolean"] = OnlyLiterals,
        ["real_literal: - attribute 1 the_value: real"] = StoredAsNumber,
        ["generic_expression: - rule wr1"] = OnlyLiterals,
        ["cc_design_person_and_organization_assignment: - attribute 1 items: set [1:?] of cc_person_organization_item"] =
            OneSelect,
        ["cc_design_person_and_organization_assignment: - rule wr1"] = RoleLimits,
        ["cc_design_person_and_organization_assignment: + attribute 1 items: set [1:?] of person_and_organization_item"] =
            OneSelect,
        ["product_as_individual_view: - attribute 1 defined_version: product_as_individual_version"] = OneName,
        ["product_as_individual_view: + attribute 1 formation: product_as_individual_version"] = OneName,
        ["product_design_to_individual: - attribute 1 individual_product: product_as_individual"] = AsInAp242,
        ["product_design_to_individual: - attribute 2 product_design: product"] = AsInAp242,
        ["product_design_version_to_individual: - attribute 1 individual_product: product_as_individual_version"] =
            AsInAp242,
        ["product_design_version_to_individual: - attribute 2 product_design_version: product_definition_formation"] =
            AsInAp242,
        ["product_planned_to_realized: - attribute 1 planned_product: product_as_planned"] = AsInAp242,
        ["product_planned_to_realized: - attribute 2 realized_product: product_as_realized"] = AsInAp242,
        ["product_definition_relationship: - attribute 4 relating_product_definition: product_definition"] = AsInAp242,
        ["product_definition_relationship: - attribute 5 related_product_definition: product_definition"] = AsInAp242,
        ["product_definition_relationship: + attribute 4 relating_product_definition: product_definition_or_reference"] =
            AsInAp242,
        ["product_definition_relationship: + attribute 5 related_product_definition: product_definition_or_reference"] =
            AsInAp242,
        ["cc_design_security_classification: - attribute 1 items: set [1:?] of cc_classified_item"] = OneSelect,
        ["cc_design_security_classification: + attribute 1 items: set [1:?] of security_classification_item"] =
            OneSelect,
    };

    [SharedFact]
    public void Declarations_differ_from_the_published_ones_only_as_intended() =>
        Stored.SelectMany(schema => schema.Declarations)
            .Where(declaration => declaration is EntitySymbol or DefinedTypeSymbol or GlobalRuleSymbol)
            .SelectMany(Differences)
            .Should().BeEquivalentTo(Intended.Keys);

    [SharedFact]
    public void An_attribute_is_optional_if_any_protocol_lets_it_be()
    {
        var stricter =
            from entity in Stored.SelectMany(schema => schema.Entities)
            from protocol in Protocols
            from theirs in (protocol.Value.Find(entity.Name) as EntitySymbol)?.StoredAttributes ?? []
            where theirs.IsOptional && entity.FindAttribute(theirs.Name) is not ExplicitAttributeSymbol
            {
                IsOptional: true,
            }
            select $"{theirs} in {protocol.Key}";

        stricter.Should().BeEmpty();
    }

    [SharedFact]
    public void A_select_accepts_whatever_any_protocol_allows_in_it()
    {
        var declared = Stored.SelectMany(schema => schema.Declarations)
            .ToDictionary(declaration => declaration.Name, StringComparer.OrdinalIgnoreCase);
        var refused =
            from type in declared.Values.OfType<DefinedTypeSymbol>()
            where type.Underlying is SelectType
            from protocol in Protocols
            from member in ((protocol.Value.Find(type.Name) as IExpressType)?.Resolved as SelectType)?.Leaves ?? []
            where !Accepts((SelectType)type.Underlying, (Declaration)member)
            select $"{member} in {type} of {protocol.Key}";

        refused.Should().BeEmpty();

        bool Accepts(SelectType select, Declaration member) =>
            (select.IsExtensible && member is EntitySymbol && !declared.ContainsKey(member.Name)) ||
            Names(select.Leaves.Cast<Symbol>())
                .Intersect(Names(member is EntitySymbol entity ? entity.Lineage : [member])).Any();
    }

    private static IEnumerable<string> Differences(Declaration ours)
    {
        // What the modules and resources that we have copies of lack is compared with AP242.
        var published = Published.FindSchema(ours.Schema.Name)?.Declarations.FirstOrDefault(d => d.IsNamed(ours.Name))
            ?? Protocols["ap242"].Declarations.FirstOrDefault(d => d.IsNamed(ours.Name));
        if (published is null && ours is DefinedTypeSymbol { Underlying: SelectType { BasedOn: not null } })
            return [];
        if (published is null)
            return [$"{ours}: + declared"];
        return
        [
            .. Facts(published).Except(Facts(ours)).Select(fact => $"{ours}: - {fact}"),
            .. Facts(ours).Except(Facts(published)).Select(fact => $"{ours}: + {fact}"),
        ];
    }

    private static IEnumerable<string> Facts(Declaration declaration)
    {
        IEnumerable<string> facts = declaration switch
        {
            EntitySymbol entity =>
            [
                $"abstract {entity.IsAbstract}",
                $"supertypes {string.Join(' ', entity.Supertypes)}",
                .. entity.Attributes.Select(Describe),
                .. entity.UniqueRules.Select(rule =>
                    $"rule {rule.Name} on {string.Join(' ', rule.Attributes.Select(key => key.Span.SingleLineText))}"),
                .. Labels(entity.WhereRules),
            ],
            DefinedTypeSymbol type => [$"is {Describe(type.Underlying)}", .. Labels(type.WhereRules)],
            _ => Labels(((GlobalRuleSymbol)declaration).WhereRules),
        };
        return facts.Select(fact => fact.ToLowerInvariant().Replace(" [0:?]", "", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Labels(IEnumerable<WhereRule> rules) => rules.Select(r => $"rule {r.Name}");

    private static string Describe(AttributeSymbol attribute, int index) => attribute switch
    {
        ExplicitAttributeSymbol stored =>
            $"attribute {index + 1} {stored.Name}: {(stored.IsOptional ? "optional " : "")}{stored.Type}",
        InverseAttributeSymbol inverse => $"inverse {inverse.Name}: {inverse.Type} for {inverse.For}",
        _ => $"derived {attribute.Name}: {attribute.Type}",
    };

    // The members of selects are compared with the protocols, which narrow and extend those of the resources.
    private static string Describe(IExpressType type) => type switch
    {
        SelectType => "a select",
        EnumerationType enumeration => $"one of {string.Join(' ', enumeration.Items)}",
        _ => type.ToString(),
    };
}
