using StepModules.Compiler.CSharp.Rules;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Describes the types in one declaration to the runtime, for its schema's Definitions class.</summary>
internal sealed class TypeDefinitions(Declaration owner, Names names, RuleEmitter rules)
{
    /// <summary>An object initializer with the given settings that are not null; empty if all are.</summary>
    public static string Initializer(params string?[] settings) => settings.Any(setting => setting is not null)
        ? $" {{ {string.Join(", ", settings.Where(setting => setting is not null))} }}"
        : "";

    /// <summary>
    /// An <c>ExpressType</c> for any type but the select or enumeration that underlies a defined type.
    /// </summary>
    public string Of(IExpressType type) => type switch
    {
        Declaration named => names.Definition(named, owner.Schema),
        SimpleType { Kind: SimpleKind.String or SimpleKind.Binary, Width.Constant: { } width } simple =>
            $"SimpleType.{simple.Kind}.WithWidth({Number(width)}, isFixed: {(simple.IsFixed ? "true" : "false")})",
        SimpleType simple => $"SimpleType.{simple.Kind}",
        AggregateType aggregate => Of(aggregate),
        _ => "SimpleType.Generic",
    };

    // No aggregate or string in memory has more members than an int can count.
    private static string Number(long number) => Escape.Literal(Math.Max(int.MinValue, Math.Min(int.MaxValue, number)));

    private string Of(AggregateType type)
    {
        var kind = type.Kind == AggregateKind.Aggregate ? "Any" : type.Kind.ToString();
        var lower = type.Lower?.Constant ?? 0;
        var bounds = type.Upper?.Constant is { } upper ? $", {Number(lower)}, {Number(upper)}"
            : lower != 0 ? $", {Number(lower)}"
            : "";
        return $"new AggregateType(AggregateKind.{kind}, {Of(type.Element)}{bounds})" + Initializer(
            Computed("ComputedLower", type.Lower),
            Computed("ComputedUpper", type.Upper),
            type.IsUnique ? "IsUnique = true" : null,
            type.HasOptionalElements ? "HasOptionalMembers = true" : null);
    }

    private string? Computed(string property, Bound? bound) =>
        bound is { Constant: null } ? $"{property} = {rules.Bound(bound, owner)}" : null;
}
