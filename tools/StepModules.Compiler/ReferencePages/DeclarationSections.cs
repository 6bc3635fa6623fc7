using StepModules.Compiler.CSharp;
using StepModules.Compiler.Semantics;
using static StepModules.Compiler.ReferencePages.Markdown;

namespace StepModules.Compiler.ReferencePages;

/// <summary>Writes the section of a reference page for an entity, a type or a global rule.</summary>
internal sealed class DeclarationSections
{
    private readonly Names names;
    private readonly Codecs codecs;
    private readonly ClassLayouts layouts;
    private readonly Markdown page;

    public DeclarationSections(Names names, Markdown page)
    {
        (this.names, this.page, codecs) = (names, page, new(names));
        layouts = new(names, codecs);
    }

    public void Write(Declaration declaration, SchemaSymbol schema)
    {
        page.Heading(3, declaration.Name);
        page.Prose(declaration.Documentation);
        var origin = declaration.Schema == schema ? "" : $" From {Code(declaration.Schema.Name)}.";
        switch (declaration)
        {
            case EntitySymbol entity:
                WriteEntity(entity, origin);
                break;
            case DefinedTypeSymbol type:
                WriteType(type, origin);
                break;
            case GlobalRuleSymbol rule:
                page.Block($"A rule over all instances of {Codes(rule.Entities)}.");
                WriteRules(rule.WhereRules);
                break;
        }
    }

    private static string Declared(AttributeSymbol attribute) => attribute switch
    {
        DerivedAttributeSymbol => $"DERIVE {attribute.Type}",
        InverseAttributeSymbol inverse => $"INVERSE {attribute.Type} FOR {inverse.For.Name}",
        ExplicitAttributeSymbol { IsOptional: true } => $"OPTIONAL {attribute.Type}",
        _ => $"{attribute.Type}",
    };

    private static string Statement(LocalRule rule) => rule switch
    {
        { Fault: { } fault } => $"Cannot be evaluated: {Text(fault)}",
        WhereRule domain => Code(domain.Expression.Span.Text),
        _ => Code("UNIQUE " + string.Join(", ", ((UniqueRule)rule).Attributes)),
    };

    private static string Message(LocalRule rule) =>
        string.Concat((rule.Message ?? []).Select(part => part.Text + (part.Value is null ? "" : $"{{{part.Value}}}")))
        + (rule.IsDamage ? " (damage)" : "");

    private void WriteEntity(EntitySymbol entity, string origin)
    {
        var supertypes = entity.Supertypes.Count > 0 ? $" A subtype of {Codes(entity.Supertypes)}." : "";
        var constraints = entity.Constraints.Where(constraint => constraint.Expression is not null)
            .Select(constraint => $" Its subtypes combine as {Code(constraint.Expression!.Span.Text)}.");
        page.Block(
            $"{CSharpType(entity)}{origin}{(entity.IsAbstract ? " Abstract." : "")}{supertypes}"
            + string.Concat(constraints));
        page.Table(["Attribute", "Type", "C#", "Meaning"], entity.AllAttributes.Select(a => Row(entity, a)));
        WriteRules(entity.Lineage.SelectMany(owner => owner.UniqueRules.Concat<LocalRule>(owner.WhereRules)));
    }

    private string[] Row(EntitySymbol entity, AttributeSymbol attribute)
    {
        var property = ClassLayouts.ClassChain(entity).SelectMany(layouts.Declared)
            .First(candidate => candidate.Attribute.Original == attribute.Original);
        var type = property.Attribute is ExplicitAttributeSymbol { Type.Resolved: AggregateType list }
            ? $"StepList<{codecs.MemberTypeOf(list, entity)}>"
            : codecs.TypeOf(property.Attribute.Type, property.IsNullable, entity);
        var meaning = Text(attribute.Documentation ?? attribute.Original.Documentation)
            + (attribute.Entity == entity ? "" : $" From {Code(attribute.Entity.Name)}.");
        return
        [
            Code(attribute.Name), Code(Declared(attribute)), Code($"{type.Replace("global::", "")} {property.Name}"),
            meaning.Trim(),
        ];
    }

    private void WriteType(DefinedTypeSymbol type, string origin)
    {
        var meaning = type.Underlying switch
        {
            SelectType { AllItems.Count: 0 } => "A select with no choices yet.",
            SelectType select => $"A select of {Codes(select.AllItems)}.",
            EnumerationType enumeration => $"An enumeration of {Codes(enumeration.AllItems)}.",
            var underlying => $"Stands for {Code($"{underlying}")}.",
        };
        page.Block($"{CSharpType(type)}{origin} {meaning}");
        WriteRules(type.WhereRules);
    }

    private string CSharpType(IExpressType type) =>
        "In C#, " + Code(
            type is Declaration declaration && Names.HasType(declaration)
                ? $"{names.Namespace(declaration)}.{names.TypeName(declaration)}"
                : codecs.TypeOf(type, false, (Declaration)type).Replace("global::", "")) + ".";

    private void WriteRules(IEnumerable<LocalRule> rules) => page.Table(
        ["Rule", "Requires", "Reported as"],
        rules.Select(rule => new[]
        {
            Code(rule.ToString()), $"{Text(rule.Documentation)} {Statement(rule)}".Trim(), Text(Message(rule)),
        }));
}
