namespace StepModules.Compiler;

/// <summary>The text of one input file.</summary>
/// <param name="path">The name that diagnostics show. Its extension tells what kind of input this is.</param>
/// <param name="text">The content.</param>
public sealed class SourceText(string path, string text)
{
    private List<int>? lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>The span of the whole text.</summary>
    public SourceSpan All => new(this, 0, Text.Length);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        var starts = lineStarts ??= FindLineStarts();
        var index = starts.BinarySearch(offset);
        if (index < 0)
            index = ~index - 1;
        return (index + 1, offset - starts[index] + 1);
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (var i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
                starts.Add(i + 1);
        }
        return starts;
    }
}
