namespace StepModules.Compiler.Syntax;

// Finds the remarks that document declarations and give rules their messages.
internal sealed partial class Parser
{
    /// <summary>
    /// The embedded remark directly before the current token. One that is set off by an empty line, or that ends the
    /// line of the token before, is about something else.
    /// </summary>
    private Remark? RemarkBefore()
    {
        if (current.RemarkCount == 0)
            return null;
        var remark = lexer.Remarks[current.FirstRemark + current.RemarkCount - 1];
        if (remark.IsTail)
            return null;
        if (Kind == TokenKind.Schema)
            return remark;
        var breaksAfter = CountLineBreaks(remark.Content.End, current.Start);
        return breaksAfter == 0 || (breaksAfter == 1 && HasLineBreak(previous.End, remark.Content.Start))
            ? remark
            : null;
    }

    /// <summary>
    /// The tail remarks after a rule that has just been read: on its last line, and on the lines directly below if
    /// they are indented further than the rule.
    /// </summary>
    private List<SourceSpan> MessageAfter(SourceSpan ruleStart)
    {
        List<SourceSpan> lines = [];
        var from = previous.End;
        for (var i = 0; i < current.RemarkCount; i++)
        {
            var (content, isTail) = lexer.Remarks[current.FirstRemark + i];
            var breaks = CountLineBreaks(from, content.Start);
            if (!isTail || breaks > 1 || (breaks == 1 && content.Column - "--".Length <= ruleStart.Column))
                break;
            lines.Add(content);
            from = content.End;
        }
        return lines;
    }

    private bool HasLineBreak(int from, int to) => CountLineBreaks(from, to) > 0;

    private int CountLineBreaks(int from, int to) => source.PositionOf(to).Line - source.PositionOf(from).Line;
}
