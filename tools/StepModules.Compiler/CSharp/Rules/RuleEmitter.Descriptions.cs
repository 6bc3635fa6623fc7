using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

// What a rule tells people about itself.
internal sealed partial class RuleEmitter
{
    private const int LongestQuotation = 400;

    /// <summary>A rule's message as its schema has it, with each value's expression in braces.</summary>
    public static string? TemplateOf(LocalRule rule) => rule.Message is not { } parts ? null : string.Concat(
        parts.Select(part => part.Value is null ? part.Text : $"{part.Text}{{{part.Value.Span.SingleLineText}}}"));

    /// <summary>The text for listings, and for wording a failure that has no message.</summary>
    private static void Quote(CodeWriter code, Expression expression)
    {
        var text = expression.Span.SingleLineText;
        Set(code, "Expression", Escape.Literal(
            text.Length > LongestQuotation ? text.Substring(0, LongestQuotation) + "..." : text));
    }

    private static void Describe(CodeWriter code, LocalRule rule)
    {
        if (TemplateOf(rule) is { } template)
            Set(code, "MessageTemplate", Escape.Literal(template));
        if (rule.IsDamage)
            Set(code, "Impact", $"global::{Names.Library}.Impact.Damage");
    }
}
