using StepModules.Compiler.CSharp.Mapping;
using StepModules.Compiler.CSharp.Rules;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes the classes, metadata, rules and mappings of all schemas that are not built in.</summary>
internal static class CSharpEmitter
{
    /// <summary>The files for a model and maps without errors, by path.</summary>
    public static List<GeneratedFile> Emit(ExpressModel model, IReadOnlyList<ModuleMap> maps, Names names)
    {
        var rules = new RuleEmitter(model, names);
        var codecs = new Codecs(names);
        var (entities, choices) = (new EntityEmitter(names, codecs), new ChoiceEmitter(names, codecs));
        List<GeneratedFile> files = [];
        var mappings = MappingEmitter.Emit(model, maps, names, rules, files);
        files.AddRange(new SchemasEmitter(model, names, rules).Emit(mappings));
        foreach (var schema in model.Schemas.Where(schema => !schema.IsBuiltIn))
        {
            var declarations = schema.AllDeclarations;
            if (declarations.Any(declaration => declaration is IExpressType))
                files.Add(new DefinitionsEmitter(schema, names, rules).Emit());
            AddPublic(schema, "Entities", [.. declarations.OfType<EntitySymbol>()], entities.Emit);
            AddPublic(
                schema, "Types", [.. declarations.OfType<DefinedTypeSymbol>().Where(Names.HasType)], choices.Emit);
        }

        files.AddRange(RuleMembersEmitter.Emit(model, names));

        // Last, since these hold what the other files have asked for.
        files.AddRange(rules.Files());
        files.Add(codecs.Emit());
        if (names.UsedBuiltIns.Count > 0)
            files.Add(DefinitionsEmitter.EmitBuiltIns(names));
        files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
        return files;

        void AddPublic<T>(SchemaSymbol schema, string concern, List<T> declarations, Action<T, CodeWriter> emit)
            where T : Declaration
        {
            foreach (var space in declarations.GroupBy(names.RelativeNamespace))
            {
                var code = names.NewFile(names.Namespace(space.First()), "System.ComponentModel");
                foreach (var declaration in space)
                {
                    code.Gap();
                    emit(declaration, code);
                }
                var folder = space.Key.Length > 0 ? space.Key.Replace('.', '/') + "/" : "";
                files.Add(new($"{folder}{names.Schema(schema)}.{concern}.g.cs", code.ToString()));
            }
        }
    }
}
