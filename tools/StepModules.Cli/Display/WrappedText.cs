using System.Globalization;
using System.Text;
using Spectre.Console.Rendering;

namespace StepModules.Cli.Display;

/// <summary>
/// Text that breaks at blanks, and else between letters. Spectre's own paragraph never ends when a letter is wider
/// than its column; here a line always takes at least one.
/// </summary>
internal sealed class WrappedText(IReadOnlyList<Segment> segments) : Renderable
{
    private const int WidestLetter = 2;

    protected override Measurement Measure(RenderOptions options, int maxWidth)
    {
        var longestWord = Words().Select(word => word.CellCount()).DefaultIfEmpty().Max();
        var room = Math.Max(maxWidth, WidestLetter);
        return new(Math.Min(longestWord, room), Math.Min(Segment.CellCount(segments), room));
    }

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        var used = 0;
        foreach (var piece in Words().SelectMany(word => word.CellCount() > maxWidth ? Cut(word, maxWidth) : [word]))
        {
            var width = piece.CellCount();
            if (used > 0 && used + width > maxWidth)
            {
                if (piece.Text == " ")
                    continue;
                yield return Segment.LineBreak;
                used = 0;
            }

            // A letter that cannot fit at all would be split, or push the table's borders out of line.
            yield return width > maxWidth ? new(maxWidth > 0 ? "…" : "", piece.Style) : piece;
            used += width;
        }
    }

    private static IEnumerable<Segment> Cut(Segment word, int width)
    {
        var (piece, used) = (new StringBuilder(), 0);
        for (var letters = StringInfo.GetTextElementEnumerator(word.Text); letters.MoveNext();)
        {
            var letter = new Segment(letters.GetTextElement());
            if (used > 0 && used + letter.CellCount() > width)
            {
                yield return new(piece.ToString(), word.Style);
                (piece, used) = (new(), 0);
            }

            piece.Append(letter.Text);
            used += letter.CellCount();
        }

        yield return new(piece.ToString(), word.Style);
    }

    /// <summary>The words, and each blank between them.</summary>
    private IEnumerable<Segment> Words() => segments.SelectMany(segment => segment.Text.Split(' ')
        .SelectMany((word, i) => i == 0 ? [word] : new[] { " ", word })
        .Where(text => text.Length > 0).Select(text => new Segment(text, segment.Style)));
}
