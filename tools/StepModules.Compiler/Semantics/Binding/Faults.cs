namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Reports the faults of one rule, algorithm or declaration, and keeps the first as the reason.</summary>
/// <param name="diagnostics">Where they go; null if they may be consequences of a syntax error.</param>
/// <param name="severity">A warning for what is merely not evaluated, an error for the rest.</param>
internal sealed class Faults(DiagnosticBag? diagnostics, Severity severity)
{
    public string? First { get; private set; }

    public void Report(string code, SourceSpan span, string message)
    {
        Note(message);
        diagnostics?.Add(new(severity, code, span, message));
    }

    /// <summary>Records a fault that follows from an error which has been reported.</summary>
    public void Note(string message) => First ??= message;
}
