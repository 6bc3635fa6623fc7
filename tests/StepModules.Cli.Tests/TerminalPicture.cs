using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace StepModules.Cli.Tests;

/// <summary>Draws a terminal's text as SVG. It knows the escapes for bold, dim and colour that the tool uses.</summary>
internal static class TerminalPicture
{
    private const int CellWidth = 9;
    private const int CellHeight = 18;
    private const int Margin = 12;
    private const string Plain = "#E6E6E6";
    private const string Grey = "#8B949E";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Of(string output)
    {
        var lines = output.ReplaceLineEndings("\n").TrimEnd().Split('\n');
        var columns = lines.Max(line => Regex.Replace(line, "\e\\[.*?m", "").Length);
        var picture = new XElement(
            Svg + "svg",
            new XAttribute("width", (columns * CellWidth) + (2 * Margin)),
            new XAttribute("height", (lines.Length * CellHeight) + (2 * Margin)),
            new XAttribute("font-family", "DejaVu Sans Mono, Menlo, Consolas, monospace"),
            new XAttribute("font-size", 15),
            Box(0, 0, "100%", "100%", "#161B22"),
            lines.SelectMany(Draw));
        return picture.ToString().ReplaceLineEndings("\n") + "\n";
    }

    // Each run of text is placed by itself, so that columns line up in any font.
    private static IEnumerable<XElement> Draw(string line, int row)
    {
        var (column, top, fill, weight) = (0, Margin + (row * CellHeight), Plain, "normal");
        foreach (Match piece in Regex.Matches(line, "\e\\[(?<style>.*?)m| +|█+|[^\e █]+( [^\e █]+)*"))
        {
            if (piece.Groups["style"] is { Success: true } style)
            {
                (fill, weight) = StyleOf(style.Value);
                continue;
            }

            var (left, width) = (Margin + (column * CellWidth), piece.Length * CellWidth);
            column += piece.Length;
            if (piece.Value[0] == '█')
            {
                yield return Box(left, top + 2, width, CellHeight - 4, fill);
            }
            else if (piece.Value[0] != ' ')
            {
                yield return new XElement(
                    Svg + "text",
                    new XAttribute("x", left),
                    new XAttribute("y", top + CellHeight - 4),
                    new XAttribute("textLength", width),
                    new XAttribute("fill", fill),
                    new XAttribute("font-weight", weight),
                    piece.Value);
            }
        }
    }

    private static (string Fill, string Weight) StyleOf(string codes) => codes.Split(';') switch
    {
        ["0"] => (Plain, "normal"),
        ["1"] => (Plain, "bold"),
        ["2"] or ["38", "5", "8"] => (Grey, "normal"),
        ["38", "2", .. var rgb] => ("#" + Convert.ToHexString([.. rgb.Select(ByteOf)]), "normal"),
        _ => throw new NotSupportedException($"The picture cannot show the style {codes}."),
    };

    private static byte ByteOf(string number) => byte.Parse(number, CultureInfo.InvariantCulture);

    private static XElement Box(int x, int y, object width, object height, string fill) => new(
        Svg + "rect",
        new XAttribute("x", x),
        new XAttribute("y", y),
        new XAttribute("width", width),
        new XAttribute("height", height),
        new XAttribute("fill", fill));
}
