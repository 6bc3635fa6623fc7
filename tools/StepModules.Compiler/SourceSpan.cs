using System.Text.RegularExpressions;

namespace StepModules.Compiler;

/// <summary>A stretch of an input file.</summary>
public readonly record struct SourceSpan(SourceText Source, int Start, int Length)
{
    /// <summary>The offset just past the span.</summary>
    public int End => Start + Length;

    /// <summary>The line of the first character, from 1.</summary>
    public int Line => Source.PositionOf(Start).Line;

    /// <summary>The column of the first character, from 1.</summary>
    public int Column => Source.PositionOf(Start).Column;

    /// <summary>The text as it was written.</summary>
    public string Text => Source.Text.Substring(Start, Length);

    /// <summary>The text with each run of white space made one blank, for messages.</summary>
    public string SingleLineText => Regex.Replace(Text, @"\s+", " ");

    /// <summary>The span from the start of this one to the end of <paramref name="last"/>.</summary>
    public SourceSpan To(SourceSpan last) => new(Source, Start, Math.Max(0, last.End - Start));

    /// <summary>The position in MSBuild's form, <c>file(line,column)</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Source.Path}({Line},{Column})");
}
