namespace StepModules.Operations;

/// <summary>A scrubbed copy of a document, with an account of it.</summary>
public sealed class ScrubResult
{
    internal ScrubResult(StepDocument document, List<ScrubbedText> removed, List<ScrubbedText> left) =>
        (Document, Removed, Left) = (document, removed, left);

    /// <summary>The copy to hand over.</summary>
    public StepDocument Document { get; }

    /// <summary>What is not in the copy, or not in whole, as the original has it.</summary>
    public IReadOnlyList<ScrubbedText> Removed { get; }

    /// <summary>The free text that the copy still has, each once for a place. A person should read it.</summary>
    public IReadOnlyList<ScrubbedText> Left { get; }
}

/// <summary>A text that scrubbing removed or left.</summary>
public sealed class ScrubbedText
{
    internal ScrubbedText(string place, string text, StepInstance? instance = null) =>
        (Place, Text, Instance) = (place, text, instance);

    /// <summary>An entity's name, or <c>header</c>, <c>comment</c> or <c>user attribute</c>.</summary>
    public string Place { get; }

    /// <summary>The text.</summary>
    public string Text { get; }

    /// <summary>The instance of the original that has it, if any.</summary>
    public StepInstance? Instance { get; }

    /// <summary>The place and the text.</summary>
    public override string ToString() => $"{Place}: {Text}";
}
