using System.Text.RegularExpressions;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>
/// The short names of definitions in one mapping's file: <c>Arm.Layer_Id</c> for the module's ARM, and a bare
/// <c>Product_Name</c> for a MIM schema, whose class is then imported.
/// </summary>
internal sealed class MappingNames
{
    private const string ArmAlias = "Arm";

    // The file imports no namespace, since a type in one could have the name of an entity.
    private static readonly (string Name, string Type)[] Aliases =
    [
        ("AttributeMapping", "StepModules.Mapping.AttributeMapping"),
        ("EntityMapping", "StepModules.Mapping.EntityMapping"),
        ("ExpressType", "StepModules.Express.ExpressType"),
        ("Logical", "StepModules.Logical"),
        ("MappingReader", "StepModules.Mapping.MappingReader"),
        ("MappingWriter", "StepModules.Mapping.MappingWriter"),
        ("ModuleMapping", "StepModules.Mapping.ModuleMapping"),
        ("PathCondition", "StepModules.Mapping.PathCondition"),
        ("Value", "StepModules.Express.Value"),
        ("ValueList", "System.Collections.Generic.List<global::StepModules.Express.Value>"),
    ];

    /// <summary>Names that mean something else in a mapping's class.</summary>
    private static readonly HashSet<string> Taken =
    [
        "As", "Codecs", "Collect", "EntityFacts", "Is", "MayBe", "Member", "Members", "MemberType", "Module",
        "QualifiedNames", "SchemaContents", ArmAlias, .. Aliases.Select(alias => alias.Name), .. Names.ObjectMembers,
    ];

    private readonly Names names;
    private readonly SchemaSymbol arm;
    private readonly ILookup<string, Symbol> mimFields;
    private readonly SortedSet<string> imported = new(StringComparer.Ordinal);
    private readonly bool isShortened;

    /// <param name="names">The names of everything.</param>
    /// <param name="map">The map.</param>
    /// <param name="mimFields">What <see cref="MimFields"/> gives.</param>
    public MappingNames(Names names, ModuleMap map, ILookup<string, Symbol> mimFields)
    {
        (this.names, arm, this.mimFields) = (names, map.Arm, mimFields);

        // A short name must not hide the class of a conversion function.
        isShortened = !map.Attributes.SelectMany(attribute => attribute.Choices)
            .SelectMany(clause => clause.Read.Routes.Concat(clause.Write?.Routes ?? []))
            .Select(route => route.Converter?.Split('.')[0])
            .Any(first => first is not null && (first == ArmAlias || mimFields.Contains(first)));
    }

    /// <summary>The declarations and attributes of the MIM schemas that get code, by their fields' names.</summary>
    public static ILookup<string, Symbol> MimFields(ExpressModel model, Names names) => model.Schemas
        .Where(schema => !schema.IsBuiltIn && !names.IsArm(schema))
        .SelectMany(schema => schema.AllDeclarations.Where(declaration => declaration is IExpressType))
        .SelectMany(declaration => ((declaration as EntitySymbol)?.Attributes ?? [])
            .Where(attribute => attribute.Redeclares is null).Append<Symbol>(declaration))
        .ToLookup(names.Field);

    /// <summary>A scope for the class's methods, in which none hides a definition.</summary>
    public NameScope NewScope() => new([.. Taken, .. mimFields.Select(group => group.Key)]);

    /// <summary>An expression for the definition of an entity, defined type or attribute.</summary>
    public string Definition(Symbol symbol)
    {
        var schema = ((symbol as AttributeSymbol)?.Original.Entity ?? (Declaration)symbol).Schema;
        var field = names.Field(symbol);
        if (isShortened && schema == arm)
            return $"{ArmAlias}.{field}";
        if (!isShortened || schema.IsBuiltIn || names.IsArm(schema) || Taken.Contains(field) ||
            mimFields[field].Count() > 1)
        {
            return $"{names.Holder(schema)}.{field}";
        }

        imported.Add(names.Holder(schema));
        return field;
    }

    /// <summary>The whole file, for a class that was written with these names.</summary>
    public string FileWith(string type)
    {
        var code = new CodeWriter();
        code.Line(GeneratedFile.Header(names.RootNamespace));
        code.Line("#nullable enable");
        code.Gap();
        code.Line($"namespace {names.InternalNamespace};");
        code.Gap();
        code.Line("using static global::StepModules.Mapping.MappingReader;");
        foreach (var holder in imported)
            code.Line($"using static {holder};");
        if (isShortened && type.Contains(ArmAlias + ".") && arm.AllDeclarations.Any(known => known is IExpressType))
            code.Line($"using {ArmAlias} = {names.Holder(arm)};");
        foreach (var alias in Aliases.Where(alias => Regex.IsMatch(type, $@"\b{alias.Name}\b")))
            code.Line($"using {alias.Name} = global::{alias.Type};");
        return $"{code}\n{type}";
    }
}
