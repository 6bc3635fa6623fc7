using System.Globalization;
using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Binds the WHERE and UNIQUE rules of one declaration, with their failure messages.</summary>
internal sealed class RuleBinder(
    Declaration owner, DeclarationSyntax declaration, Scope scope, NameIndex index, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, SourceSpan> labels = new(StringComparer.OrdinalIgnoreCase);

    public List<WhereRule> Bind(List<WhereSyntax> rules) => [.. rules.Select((syntax, i) =>
    {
        var faults = NewFaults();
        return new WhereRule
        {
            Name = Label(syntax, "WR", i, rules),
            Span = syntax.Label.Span,
            Documentation = Remarks.Documentation(syntax.Label),
            Owner = owner,
            Expression = new ExpressionBinder(scope, faults, index).BindAs(syntax.Expression, SimpleType.Logical),
            Fault = (owner as GlobalRuleSymbol)?.Fault ?? faults.First,
            Message = BindMessage(syntax.MessageLines),
        };
    })];

    public List<UniqueRule> Bind(List<UniqueSyntax> rules) => [.. rules.Select((syntax, i) =>
    {
        var faults = NewFaults();
        var attributes = syntax.Attributes.Select(attribute => BindUniqueAttribute(attribute, faults));
        return new UniqueRule
        {
            Name = Label(syntax, "UR", i, rules),
            Span = syntax.Label.Span,
            Documentation = Remarks.Documentation(syntax.Label),
            Owner = owner,
            Attributes = [.. attributes.OfType<AttributeExpression>()],
            Fault = faults.First,
            Message = BindMessage(syntax.MessageLines),
        };
    })];

    private Faults NewFaults() => new(declaration.IsDamaged ? null : diagnostics, Severity.Warning);

    private Expression? BindUniqueAttribute(ExpressionSyntax syntax, Faults faults) =>
        syntax is NameSyntax name && AttributeResolver.Find((EntitySymbol)owner, name.Name, faults) is null
            ? null
            : new ExpressionBinder(scope, faults, index).Bind(syntax);

    private string Label(RuleSyntax rule, string prefix, int place, IEnumerable<RuleSyntax> clause)
    {
        var (label, span, _) = rule.Label;
        if (label.Length == 0)
        {
            label = prefix + (place + 1).ToString(CultureInfo.InvariantCulture);
            while (clause.Any(other => string.Equals(other.Label.Text, label, StringComparison.OrdinalIgnoreCase)))
                label += "_";
        }
        else if (labels.TryGetValue(label, out var earlier))
        {
            // Both rules are still evaluated; only their findings cannot be told apart.
            diagnostics.Warning(DiagnosticCodes.DuplicateName, span, Declarer.AlreadyDeclared(label, earlier, span));
        }
        labels[label] = span;
        return label;
    }

    // Published schemas have tail remarks that were never meant as templates, so faults count only when strict.
    private List<MessagePart>? BindMessage(List<SourceSpan> lines)
    {
        List<MessagePart> parts = [];
        var problems = new DiagnosticBag();
        var text = "";
        foreach (var line in lines)
        {
            var content = line.Text.TrimEnd();
            var at = content.Length - content.TrimStart().Length;
            text += text.Length + parts.Count > 0 && at < content.Length ? " " : "";
            for (int open; (open = content.IndexOf('{', at)) >= 0;)
            {
                var close = ClosingBrace(content, open);
                var span = new SourceSpan(line.Source, line.Start + open + 1, close - open - 1);
                if (close == content.Length)
                    problems.Error(DiagnosticCodes.InvalidMessage, span, "The '{' is never closed.");
                else if (Parser.ParseExpression(span, problems) is { } value)
                    parts.Add(new(text + content.Substring(at, open - at), BindValue(value, problems)));
                (text, at) = ("", Math.Min(close + 1, content.Length));
            }
            text += content.Substring(at);
        }
        if (text.Length > 0)
            parts.Add(new(text, null));
        foreach (var problem in diagnostics.WarningsAsErrors ? problems : Enumerable.Empty<Diagnostic>())
        {
            diagnostics.Warning(
                DiagnosticCodes.InvalidMessage, problem.Span, "In this rule's message: " + problem.Message);
        }
        return parts.Count == 0 || problems.Count > 0 ? null : parts;
    }

    private Expression BindValue(ExpressionSyntax value, DiagnosticBag problems) =>
        new ExpressionBinder(scope, new(problems, Severity.Error), index).Bind(value);

    private static int ClosingBrace(string text, int open)
    {
        var (depth, isInString) = (0, false);
        for (var i = open; i < text.Length; i++)
        {
            isInString ^= text[i] == '\'';
            if (!isInString && text[i] is '{' or '}' && (depth += text[i] == '{' ? 1 : -1) == 0)
                return i;
        }
        return text.Length;
    }
}
