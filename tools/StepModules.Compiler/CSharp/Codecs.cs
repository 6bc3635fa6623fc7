using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// Chooses the C# type for an EXPRESS type, and the codec that converts between the two. Codecs that have to be built
/// become properties of the generated class Codecs, each built on first need.
/// </summary>
internal sealed class Codecs(Names names)
{
    private const string Holder = "Codecs";

    private readonly Dictionary<string, string> fieldsByCode = [];
    private readonly List<(string Type, string Name, string Code)> fields = [];
    private readonly NameScope scope = new(["Codec", Holder, .. Names.ObjectMembers]);

    /// <summary>
    /// The C# type, as written inside a public type, or else in the internal namespace.
    /// </summary>
    public string TypeOf(IExpressType type, bool isOptional, Declaration? from) => type.Resolved switch
    {
        SimpleType { Kind: SimpleKind.String or SimpleKind.Binary } => "string",
        SimpleType { Kind: SimpleKind.Integer } => "long",
        SimpleType { Kind: SimpleKind.Boolean } => "bool",
        SimpleType { Kind: SimpleKind.Logical } => names.Known(Names.Library, "Logical"),
        SimpleType => "double",
        AggregateType aggregate =>
            $"{names.Known("System.Collections.Generic", "IReadOnlyList")}<{MemberTypeOf(aggregate, from)}>",
        EntitySymbol entity => names.Type(entity, from),
        SelectType select => names.Type(select.Declaration, from),
        EnumerationType enumeration => names.Type(enumeration.Declaration, from),
        _ => names.Known(Names.Runtime, "Value"),
    } + (isOptional ? "?" : "");

    public string MemberTypeOf(AggregateType type, Declaration? from) =>
        TypeOf(type.Element, type.HasOptionalElements, from);

    /// <summary>An expression for the codec of <see cref="TypeOf"/>.</summary>
    public string CodecOf(IExpressType type, bool isOptional, Declaration? from)
    {
        var codec = names.Class(Names.Library, "Codec");
        return (type.Resolved, isOptional) switch
        {
            (EntitySymbol entity, _) => $"{codec}.{(isOptional ? "Optional" : "")}Entity<{names.Type(entity, from)}>()",
            (SimpleType { Kind: SimpleKind.String }, true) => $"{codec}.OptionalString",
            (SimpleType or GenericType, false) => $"{codec}.{Stem(type, false)}",
            _ => FieldAccess(type.Resolved, isOptional),
        };
    }

    /// <summary>An expression for the codec of <see cref="MemberTypeOf"/>. A missing member keeps its place.</summary>
    public string MemberCodecOf(AggregateType type, Declaration? from) =>
        type is { HasOptionalElements: true, Element.Resolved: EntitySymbol entity }
            ? FieldAccess(entity, true)
            : CodecOf(type.Element, type.HasOptionalElements, from);

    public GeneratedFile Emit()
    {
        var code = names.NewFile();
        using (code.Block($"internal static class {Holder}"))
        {
            foreach (var (type, name, value) in fields)
            {
                code.Gap();
                code.Line($"private static Codec<{type}>? _{name};");
                code.Line($"internal static Codec<{type}> {name} => _{name} ??=", value + ";");
            }
        }
        return new("Definitions/Schemas.Codecs.g.cs", code.ToString());
    }

    private string FieldAccess(IExpressType type, bool isOptional) =>
        $"{names.Class(names.InternalNamespace, Holder)}.{Field(type, isOptional)}";

    private string Field(IExpressType type, bool isOptional)
    {
        var plain = TypeOf(type, false, null);
        var code = type switch
        {
            EntitySymbol or SelectType or AggregateType or SimpleType { Kind: SimpleKind.Binary } when isOptional =>
                $"Codec.OrNull({CodecOf(type, false, null)})",
            _ when isOptional => $"Codec.Optional({CodecOf(type, false, null)})",
            AggregateType list => $"Codec.List({MemberCodecOf(list, null)})",
            EnumerationType enumeration =>
                $"Codec.Enumeration({names.Definition(enumeration.Declaration)}, n => ({plain})n, v => (int)v)",
            _ => $"Codec.Select(v => new {plain}(v))",
        };
        if (!fieldsByCode.TryGetValue(code, out var name))
        {
            var stem = Stem(type, isOptional);
            name = fieldsByCode[code] = scope.Claim(stem + (type is AggregateType || isOptional ? "" : "Codec"));
            fields.Add((TypeOf(type, isOptional, null), name, code));
        }
        return name;
    }

    private string Stem(IExpressType type, bool isOptional) => (isOptional ? "Optional" : "") + type.Resolved switch
    {
        SimpleType { Kind: SimpleKind.Number } => "Real",
        SimpleType simple => simple.Kind.ToString(),
        AggregateType list => "ListOf" + Stem(list.Element, list.HasOptionalElements),
        EntitySymbol entity => names.TypeName(entity),
        SelectType select => names.TypeName(select.Declaration),
        EnumerationType enumeration => names.TypeName(enumeration.Declaration),
        _ => "Generic",
    };
}
