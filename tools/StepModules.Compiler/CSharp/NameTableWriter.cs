using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Lists the rows of a <c>.names</c> file that would fix all that is public now.</summary>
internal static class NameTableWriter
{
    public static IEnumerable<string> Rows(ExpressModel model, Names names)
    {
        var codecs = new Codecs(names);
        var (layouts, choices) = (new ClassLayouts(names, codecs), new ChoiceEmitter(names, codecs));
        foreach (var schema in model.Schemas.Where(schema => !schema.IsBuiltIn))
        {
            yield return $"schema\t{schema}\t{names.Schema(schema)}";
            foreach (var type in schema.Declarations.Where(Names.HasType))
            {
                yield return $"type\t{schema}.{type}\t{names.RelativeName(type)}";
                foreach (var row in MemberRows(type, $"{schema}.{type}", layouts, choices))
                    yield return row;
            }
        }
    }

    private static IEnumerable<string> MemberRows(
        Declaration type, string path, ClassLayouts layouts, ChoiceEmitter choices) => type switch
        {
            // Two supertypes may bring attributes of one name, which a row could not tell apart.
            EntitySymbol entity => layouts.Declared(entity)
                .Where(property => entity.AllAttributes.Count(other => other.IsNamed(property.Attribute.Name)) == 1)
                .Select(property => $"member\t{path}.{property.Attribute.Name}\t{property.Name}"),
            DefinedTypeSymbol { Underlying: EnumerationType } enumeration => choices.ItemsOf(enumeration)
                .Select((item, i) => $"item\t{path}.{item.Item}\t{item.Name}\t{Escape.Literal(i + 1)}"),
            _ => choices.ValuesOf((DefinedTypeSymbol)type).Select(value => $"member\t{path}.{value.Type}\t{value.Stem}")
                .Concat(choices.ConvertibleTo((DefinedTypeSymbol)type).Where(entity => !entity.Schema.IsBuiltIn)
                    .Select(entity => $"conversion\t{path}\t{entity.Schema}.{entity}")),
        };
}
