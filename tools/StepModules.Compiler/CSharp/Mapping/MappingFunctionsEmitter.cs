using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>Writes each module's public mapping functions, for callers who want one object mapped.</summary>
internal static class MappingFunctionsEmitter
{
    public static IEnumerable<GeneratedFile> Emit(IReadOnlyList<ModuleMap> maps, Names names)
    {
        var classes = new NameScope([]);
        var all = maps.SelectMany(map => map.Entities).ToList();
        foreach (var map in maps.OrderBy(map => !names.Released(map.Arm).Schemas.ContainsKey(map.Arm)))
        {
            var schema = names.Schema(map.Arm);
            var module = schema.EndsWith("Arm", StringComparison.Ordinal)
                ? schema.Substring(0, schema.Length - 3)
                : schema;
            var code = names.NewFile(names.RootNamespace + ".Mappings");
            code.Documentation($"Maps single objects of {map.Arm.Name} to {map.Mim.Name}, and back.");
            using (code.Block($"public static partial class {classes.Claim(module + "Mapping")}"))
            {
                var methods = new NameScope(["ToMim", .. Names.ObjectMembers]);
                foreach (var entity in map.Entities)
                    EmitFunctions(entity.Entity, MimType(entity.Entity, all), methods, names, code);
            }

            yield return new($"Mappings/{schema}.Functions.g.cs", code.ToString());
        }
    }

    /// <summary>The narrowest MIM entity that every instance of an ARM entity and its subtypes is, if any.</summary>
    private static EntitySymbol? MimType(EntitySymbol entity, List<EntityMap> all)
    {
        var instances = all.Where(map => map.Entity.Is(entity)).SelectMany(map => map.Read.Concat(map.Write))
            .Select(route => route.Start.Entities[0]).ToList();
        return instances.FirstOrDefault()?.Lineage.LastOrDefault(common => instances.All(other => other.Is(common)));
    }

    private static void EmitFunctions(
        EntitySymbol entity, EntitySymbol? mim, NameScope methods, Names names, CodeWriter code)
    {
        var (armType, mimType) = (FullName(entity), mim is null ? "MimEntity" : FullName(mim));
        var mimName = mim?.Name ?? "instance";

        code.Gap();
        code.Documentation(
            $"The {mimName} of a {entity.Name}, which is added to the document or brought up to date in it.");
        code.Line(
            "/// <exception cref=\"StepEditException\">The object is invalid. The document is as it was.</exception>");
        code.Line(
            $"public static {mimType} ToMim({armType} value, StepDocument document) =>",
            $"document.Add(value).Instance!.As<{mimType}>()!;");

        code.Gap();
        code.Documentation($"The {entity.Name} that maps to a document's {mimName}, or null if none does.");
        code.Line(
            $"public static {armType}? {methods.Claim("To" + names.TypeName(entity))}({mimType} value) =>",
            $"value.Instance.As<{armType}>();");

        string FullName(EntitySymbol named) => $"global::{names.Namespace(named)}.{names.TypeName(named)}";
    }
}
