using System.Globalization;
using System.Text.RegularExpressions;
using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Binds the WHERE and UNIQUE rules of one declaration, with their failure messages.</summary>
internal sealed class RuleBinder(
    Declaration owner, DeclarationSyntax declaration, Scope scope, NameIndex index, DiagnosticBag diagnostics)
{
    private static readonly Regex ImpactTag = new(@"^\s*@(\w+)");

    private readonly Dictionary<string, SourceSpan> labels = new(StringComparer.OrdinalIgnoreCase);

    public List<WhereRule> Bind(List<WhereSyntax> rules) => [.. rules.Select((syntax, i) =>
    {
        var faults = NewFaults();
        var expression = new ExpressionBinder(scope, faults, index).BindAs(syntax.Expression, SimpleType.Logical);

        // The message of a global rule on each instance may name that instance.
        var messageScope = ExtentFilters.Of(owner, expression) is [var query, ..] ? scope.With(query.Variable) : scope;
        return new WhereRule
        {
            Name = Label(syntax, "WR", i, rules),
            Span = syntax.Label.Span,
            Documentation = Remarks.Documentation(syntax.Label),
            Owner = owner,
            Expression = expression,
            Fault = (owner as GlobalRuleSymbol)?.Fault ?? faults.First,
            IsDamage = StatesDamage(syntax.MessageLines),
            Message = BindMessage(syntax.MessageLines, messageScope),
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
            IsDamage = StatesDamage(syntax.MessageLines),
            Message = BindMessage(syntax.MessageLines, scope),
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

    private bool StatesDamage(List<SourceSpan> lines)
    {
        if (lines is not [var line, ..] || ImpactTag.Match(line.Text).Groups[1] is not { Success: true } tag)
            return false;
        if (tag.Value is not ("damage" or "conformance"))
        {
            diagnostics.Warning(
                DiagnosticCodes.InvalidMetadata,
                new(line.Source, line.Start + tag.Index - 1, tag.Length + 1),
                $"'@{tag.Value}' is no impact; write @damage or @conformance.");
        }
        return tag.Value == "damage";
    }

    // Published schemas have tail remarks that were never meant as templates, so faults count only when strict.
    private List<MessagePart>? BindMessage(List<SourceSpan> lines, Scope names)
    {
        List<MessagePart> parts = [];
        var problems = new DiagnosticBag();
        var text = "";
        foreach (var line in lines)
        {
            var content = line.Text.TrimEnd();
            var afterTag = line.Start == lines[0].Start ? ImpactTag.Match(content).Length : 0;
            var at = content.Length - content.Substring(afterTag).TrimStart().Length;
            text += text.Length + parts.Count > 0 && at < content.Length ? " " : "";
            for (int open; (open = content.IndexOf('{', at)) >= 0;)
            {
                var close = ClosingBrace(content, open);
                var span = new SourceSpan(line.Source, line.Start + open + 1, close - open - 1);
                if (close == content.Length)
                    problems.Error(DiagnosticCodes.InvalidMessage, span, "The '{' is never closed.");
                else if (Parser.ParseExpression(span, problems) is { } value)
                    parts.Add(new(text + content.Substring(at, open - at), BindValue(value, names, problems)));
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

    private Expression BindValue(ExpressionSyntax value, Scope names, DiagnosticBag problems) =>
        new ExpressionBinder(names, new(problems, Severity.Error), index).Bind(value);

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
