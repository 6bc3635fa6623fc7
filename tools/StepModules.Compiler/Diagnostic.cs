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
    /// <summary>Spells out the characters of a text that a terminal would act on or hide.</summary>
    public static string Printable(string text) => Regex.Replace(
        text, @"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]", match => FormattableString.Invariant($"\\u{(int)match.Value[0]:X4}"));

    /// <summary>One printable line in MSBuild's format.</summary>
    public override string ToString() =>
        Printable($"{Span}: {(Severity == Severity.Error ? "error" : "warning")} {Code}: {Message}");
}
