using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes the classes and metadata of all schemas that are not built in.</summary>
internal static class CSharpEmitter
{
    /// <param name="model">The model, without errors.</param>
    /// <param name="names">The names. Whoever else needs definitions must have asked for them already.</param>
    /// <param name="rules">The compiled rules.</param>
    /// <param name="mappings">An expression of type <c>ModuleMapping[]</c>, or null when there is no .map.</param>
    public static List<GeneratedFile> Emit(ExpressModel model, Names names, IRuleCode rules, string? mappings)
    {
        var codecs = new Codecs(names);
        var (entities, choices) = (new EntityEmitter(names, codecs), new ChoiceEmitter(names, codecs));
        List<GeneratedFile> files = [.. new SchemasEmitter(model, names, rules).Emit(mappings)];
        foreach (var schema in model.Schemas.Where(schema => !schema.IsBuiltIn))
        {
            var declarations = schema.AllDeclarations;
            if (declarations.Any(declaration => declaration is IExpressType))
                files.Add(new DefinitionsEmitter(schema, names, rules).Emit());
            AddPublic(schema, "Entities", [.. declarations.OfType<EntitySymbol>()], entities.Emit);
            AddPublic(
                schema, "Types", [.. declarations.OfType<DefinedTypeSymbol>().Where(Names.HasType)], choices.Emit);
        }
        files.AddRange(rules.Files());
        files.Add(codecs.Emit());
        if (names.UsedBuiltIns.Count > 0)
            files.Add(DefinitionsEmitter.EmitBuiltIns(names));
        return files;

        void AddPublic<T>(SchemaSymbol schema, string concern, List<T> declarations, Action<T, CodeWriter> emit)
        {
            if (declarations.Count == 0)
                return;
            var code = names.NewFile(names.Namespace(schema), "System.ComponentModel");
            foreach (var declaration in declarations)
            {
                code.Gap();
                emit(declaration, code);
            }
            var folder = names.Side(schema) is { } side ? side + "/" : "";
            files.Add(new($"{folder}{names.Schema(schema)}.{concern}.g.cs", code.ToString()));
        }
    }
}
