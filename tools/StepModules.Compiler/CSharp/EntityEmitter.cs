using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes the class of an entity: a typed view of an instance.</summary>
internal sealed class EntityEmitter(Names names, Codecs codecs)
{
    private readonly ClassLayouts layouts = new(names, codecs);

    /// <summary>What is declared inside an algorithm cannot be seen outside it.</summary>
    public static string AccessOf(Declaration declaration) => declaration.Owner is null ? "public" : "internal";

    /// <summary>The attribute that hides a member that is meant for generated code from completion lists.</summary>
    public static string Hidden(Names names) =>
        $"[{names.Known("System.ComponentModel", "EditorBrowsable")}("
        + $"{names.Class("System.ComponentModel", "EditorBrowsableState")}.Never)]";

    /// <summary>
    /// Lets System.Text.Json, which does not inherit the attribute, find the library's converter. On .NET Framework
    /// the attribute would make data binding need System.Text.Json.dll.
    /// </summary>
    public static void EmitJsonConverter(CodeWriter code)
    {
        code.Line("#if NET");
        code.Line("[global::System.Text.Json.Serialization.JsonConverter("
            + $"typeof(global::{Names.Library}.Json.StepJsonConverter))]");
        code.Line("#endif");
    }

    public void Emit(EntitySymbol entity, CodeWriter code)
    {
        var (schema, name) = (entity.Schema, names.TypeName(entity));
        var baseClass = entity.Supertypes is [var first, ..]
            ? names.Type(first, entity)
            : names.Known(Names.Library, names.IsArm(schema) ? "ArmObject" : "MimEntity");
        code.Documentation(entity.Documentation ?? $"The entity {entity.Name}.");
        if (Remarks(entity) is { } remarks)
            code.Documentation(remarks, "remarks");
        EmitJsonConverter(code);
        using var body = code.Block($"{AccessOf(entity)} partial class {name} : {baseClass}");
        EmitConstructors(entity, name, code);
        EmitProperties(entity, code);

        // All are declared again, since C# finds a base class's conversion ambiguous beside a newer one.
        if (entity.Supertypes.Count > 1)
        {
            foreach (var supertype in entity.Lineage.Except(ClassLayouts.ClassChain(entity)))
                EmitConversion(name, supertype, names.Type(supertype, entity), code);
        }
    }

    private static string? Remarks(EntitySymbol entity)
    {
        var rules = entity.UniqueRules.Concat<LocalRule>(entity.WhereRules)
            .Where(rule => rule.Documentation is not null)
            .Select(rule => $"{rule.Name}: {rule.Documentation}");
        var origin = $"{(entity.IsAbstract ? "The abstract" : "The")} entity {entity.Name} of {entity.Schema.Name}.";
        return entity.Documentation is null && !rules.Any() ? null : string.Join("\n\n", rules.Prepend(origin));
    }

    private static void EmitConversion(string name, EntitySymbol supertype, string target, CodeWriter code)
    {
        code.Gap();
        code.Documentation($"The same instance as its supertype {supertype.Name}.");
        code.Line($"public static implicit operator {target}({name} value) =>", $"(value?.As<{target}>())!;");
    }

    private void EmitConstructors(EntitySymbol entity, string name, CodeWriter code)
    {
        if (!entity.IsAbstract)
        {
            code.Documentation($"Makes a new {entity.Name}, which belongs to no document yet.");
            code.Line($"public {name}()", $": base({names.Definition(entity)}, null) {{ }}");
            code.Gap();
        }
        var (definition, instance) =
            (names.Known(Names.Runtime, "EntityDefinition"), names.Known(Names.Runtime, "Instance"));
        code.Documentation("Makes a view of an instance. For generated code.");
        code.Line(Hidden(names));
        code.Line(
            $"protected internal {name}({definition} definition, {instance}? instance)",
            ": base(definition, instance) { }");
    }

    // The library's classes have members that no schema declares, such as Product.Faces. An attribute hides these, so
    // that its name does not depend on the library's version.
    private void EmitProperties(EntitySymbol entity, CodeWriter code)
    {
        var properties = layouts.Declared(entity);
        var mayHide = properties.Count > 0 && ClassLayouts.ClassChain(entity).Any(link => link.Schema.IsBuiltIn);
        if (mayHide)
        {
            code.Gap();
            code.Line("#pragma warning disable CS0108 // An attribute may hide a member of the library's class.");
        }
        foreach (var property in properties)
            EmitProperty(property, entity, code);
        if (mayHide)
            code.Line("#pragma warning restore CS0108");
    }

    private void EmitProperty(Property property, EntitySymbol entity, CodeWriter code)
    {
        var (name, attribute, hides) = property;
        var (head, definition) = (hides ? "public new" : "public", names.Definition(attribute));
        code.Gap();
        code.Documentation(Summary(attribute));
        if (attribute is ExplicitAttributeSymbol { Type.Resolved: AggregateType list })
        {
            code.Line(
                $"{head} {names.Known(Names.Library, "StepList")}<{codecs.MemberTypeOf(list, entity)}> {name} =>",
                $"GetList({definition}, {codecs.MemberCodecOf(list, entity)});");
            return;
        }
        var declaration = $"{head} {codecs.TypeOf(attribute.Type, property.IsNullable, entity)} {name}";
        var codec = codecs.CodecOf(attribute.Type, property.IsNullable, entity);
        if (attribute is not ExplicitAttributeSymbol)
        {
            code.Line($"{declaration} =>", $"Get({definition}, {codec});");
            return;
        }
        using var accessors = code.Block(declaration);
        code.Line($"get => Get({definition}, {codec});");
        code.Line($"set => Set({definition}, {codec}, value);");
    }

    private static string Summary(AttributeSymbol attribute)
    {
        var kind = attribute switch
        {
            DerivedAttributeSymbol => "DERIVE ",
            InverseAttributeSymbol => "INVERSE ",
            _ => "",
        };
        var optional = attribute is ExplicitAttributeSymbol { IsOptional: true } ? "OPTIONAL " : "";
        var declaration = $"{kind}{attribute.Name} : {optional}{attribute.Type}";
        return (attribute.Documentation ?? attribute.Original.Documentation) is { } prose
            ? $"{prose} ({declaration})"
            : declaration;
    }
}
