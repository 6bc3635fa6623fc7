using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Tests.FrontEnd;

/// <summary>Compiles EXPRESS that a test spells out.</summary>
internal static class Sample
{
    /// <summary>Puts declarations in the schema <c>s</c>, unless the text has schemas of its own.</summary>
    public static string Wrap(string text) =>
        text.Contains("SCHEMA ", StringComparison.Ordinal) ? text : $"SCHEMA s;\n{text}\nEND_SCHEMA;";

    public static Compilation Check(string text, bool strict = false) =>
        ExpressCompiler.Check([new("s.exp", Wrap(text))], strict);

    /// <summary>The schema <c>s</c> of a text that has no fault.</summary>
    public static SchemaSymbol Schema(string text)
    {
        var compilation = Check(text);
        compilation.Diagnostics.Should().BeEmpty();
        return compilation.Model.FindSchema("s");
    }

    public static EntitySymbol Entity(this SchemaSymbol schema, string name) => (EntitySymbol)schema.Find(name);

    public static FunctionSymbol Function(this SchemaSymbol schema, string name) => (FunctionSymbol)schema.Find(name);

    public static T Underlying<T>(this SchemaSymbol schema, string name) =>
        (T)((DefinedTypeSymbol)schema.Find(name)).Underlying;

    /// <summary>The items as their texts, parted by blanks.</summary>
    public static string Listed<T>(this IEnumerable<T> items) => string.Join(" ", items);
}
