using System.Text.RegularExpressions;

namespace StepModules.Compiler;

/// <summary>Whether a diagnostic stops code from being generated.</summary>
public enum Severity
{
    Warning,
    Error,
}

/// <summary>A fault in the input.</summary>
/// <param name="Severity">Whether it stops code from being generated.</param>
/// <param name="Code">A stable code such as <c>EXP2001</c>; see <see cref="DiagnosticCodes"/>.</param>
/// <param name="Span">Where it is.</param>
/// <param name="Message">What is wrong, as one or more sentences.</param>
public sealed record Diagnostic(Severity Severity, string Code, SourceSpan Span, string Message)
{
    /// <summary>One line in MSBuild's format. Control characters from the input never reach the terminal.</summary>
    public override string ToString() => Regex.Replace(
        $"{Span}: {(Severity == Severity.Error ? "error" : "warning")} {Code}: {Message}",
        @"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]",
        match => FormattableString.Invariant($"\\u{(int)match.Value[0]:X4}"));
}
