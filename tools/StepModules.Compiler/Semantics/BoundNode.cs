namespace StepModules.Compiler.Semantics;

/// <summary>An expression or statement with its names resolved. The parser limits a tree's height.</summary>
/// <param name="Span">Its source text.</param>
public abstract record BoundNode(SourceSpan Span)
{
    /// <summary>The expressions and statements directly inside it, in source order; null for an absent part.</summary>
    protected virtual IEnumerable<BoundNode?> Parts => [];

    /// <summary>This node and all inside it, parents first.</summary>
    public IEnumerable<BoundNode> DescendantsAndSelf()
    {
        List<BoundNode> nodes = [];
        AddTo(nodes);
        return nodes;
    }

    public sealed override string ToString() => Span.SingleLineText;

    private void AddTo(List<BoundNode> nodes)
    {
        nodes.Add(this);
        foreach (var part in Parts)
            part?.AddTo(nodes);
    }
}
