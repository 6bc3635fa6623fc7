using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StepModules.Compiler;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace StepModules.SourceGenerator;

/// <summary>Runs the EXPRESS compiler on a project's <c>ExpressSchema</c> items.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ExpressGenerator : IIncrementalGenerator
{
    private const string InvalidNamespace = "EXP5001";
    private const string OldLanguage = "EXP5002";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Nothing here depends on the project's C#, so editing that never runs the compiler again.
        var groups = context.AdditionalTextsProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, cancellation) => SchemaItem.From(pair.Left, pair.Right, cancellation))
            .Collect()
            .SelectMany((items, _) => SchemaGroup.Of(items));
        var language = context.ParseOptionsProvider
            .Select((options, _) => ((CSharpParseOptions)options).LanguageVersion);
        context.RegisterSourceOutput(
            groups.Combine(language), (output, pair) => Generate(output, pair.Left, pair.Right));
    }

    private static void Generate(SourceProductionContext output, SchemaGroup group, LanguageVersion language)
    {
        List<Compiler.SourceText> sources =
            [.. group.Items.Select(item => new Compiler.SourceText(item.Path, item.Text))];
        var start = new SourceSpan(sources[0], 0, 0);
        if (!ExpressCompiler.IsNamespace(group.Namespace))
        {
            var message =
                $"'{group.Namespace}' is not a C# namespace. Change the Namespace of this ExpressSchema item.";
            output.ReportDiagnostic(Translate(new(Severity.Error, InvalidNamespace, start, message)));
            return;
        }
        if (language < LanguageVersion.CSharp12)
        {
            var message = $"Generated code needs C# 12, not {language.ToDisplayString()}. Raise or remove LangVersion.";
            output.ReportDiagnostic(Translate(new(Severity.Error, OldLanguage, start, message)));
            return;
        }

        var compilation = ExpressCompiler.Generate(sources, group.Namespace, group.Items.Any(item => item.IsStrict));
        foreach (var diagnostic in compilation.Diagnostics)
            output.ReportDiagnostic(Translate(diagnostic));
        foreach (var file in compilation.Files)
            output.AddSource($"{group.Namespace}/{file.Path}", file.Text);
    }

    private static Diagnostic Translate(Compiler.Diagnostic fault)
    {
        var (span, isError) = (fault.Span, fault.Severity == Severity.Error);
        var severity = isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        var lines = new LinePositionSpan(PositionOf(span.Start), PositionOf(span.End));
        return Diagnostic.Create(
            fault.Code,
            category: "EXPRESS",
            Compiler.Diagnostic.Printable(fault.Message),
            severity,
            defaultSeverity: severity,
            isEnabledByDefault: true,
            warningLevel: isError ? 0 : 1,
            location: Location.Create(span.Source.Path, new(span.Start, span.Length), lines));

        LinePosition PositionOf(int offset)
        {
            var (line, column) = span.Source.PositionOf(offset);
            return new(line - 1, column - 1);
        }
    }
}
