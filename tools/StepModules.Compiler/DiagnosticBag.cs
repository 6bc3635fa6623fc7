using System.Collections;

namespace StepModules.Compiler;

/// <summary>Collects the diagnostics of one run.</summary>
/// <param name="warningsAsErrors">Whether every warning is recorded as an error.</param>
public sealed class DiagnosticBag(bool warningsAsErrors = false) : IEnumerable<Diagnostic>
{
    private readonly List<Diagnostic> items = [];
    private readonly HashSet<Diagnostic> seen = [];

    public bool WarningsAsErrors { get; } = warningsAsErrors;

    public bool HasErrors { get; private set; }

    public int Count => items.Count;

    public void Error(string code, SourceSpan span, string message) => Add(new(Severity.Error, code, span, message));

    public void Warning(string code, SourceSpan span, string message) =>
        Add(new(Severity.Warning, code, span, message));

    /// <summary>Records a diagnostic, unless the very same one is there already.</summary>
    public void Add(Diagnostic diagnostic)
    {
        if (WarningsAsErrors)
            diagnostic = diagnostic with { Severity = Severity.Error };
        HasErrors |= diagnostic.Severity == Severity.Error;
        if (seen.Add(diagnostic))
            items.Add(diagnostic);
    }

    /// <summary>Lists the diagnostics by file and position.</summary>
    public IEnumerator<Diagnostic> GetEnumerator() => items
        .OrderBy(item => item.Span.Source.Path, StringComparer.Ordinal)
        .ThenBy(item => item.Span.Start)
        .GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
