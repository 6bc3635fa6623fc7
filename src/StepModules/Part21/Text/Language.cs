using System.Globalization;
using System.Text;

namespace StepModules.Part21;

/// <summary>
/// A rough model of the names that one language writes in its code page. A cost is in bits: what is half as likely
/// costs one more. Every byte of a word is paid for, so that the costs under different code pages can be compared.
/// </summary>
internal sealed class Language
{
    private const char Gap = ' ';
    private const double Ascii = 4.5;
    private const double Impossible = 26;
    private const string CommonSigns = "°Øø×±µ²³º№®Φφ";
    private const string OtherSigns = "©™½¼¾§·–—‘’“”«»´€£ª…•\u00A0";

    private readonly Encoding _encoding;
    private readonly Script _script;
    private readonly string _letters;
    private readonly Codes[] _codes;
    private readonly HashSet<char> _common = [];
    private readonly HashSet<int> _pairs = [];

    private Language(string[] row, Encoding encoding, IEnumerable<string> words)
    {
        (CodePage, CodePageName, Rarity) = (encoding.CodePage, row[2], Number(row[4]));
        (_encoding, _letters) = (encoding, row[5]);
        _script = row[3] switch { "latin" => Script.Latin, "alphabet" => Script.Alphabet, _ => Script.Ideographs };
        _codes = [.. row[6].Split(' ').Select(range => range.Split('-', ':')).Where(range => range.Length == 3)
            .Select(
                range => new Codes(Convert.ToInt32(range[0], 16), Convert.ToInt32(range[1], 16), Number(range[2])))];
        var previous = Gap;
        foreach (var character in string.Join(" ", words) + Gap)
        {
            _common.Add(character);
            _pairs.Add(Pair(previous, character));
            previous = character;
        }
    }

    private enum Script
    {
        /// <summary>Mostly ASCII letters, with others among them.</summary>
        Latin,

        /// <summary>Letters of its own, a byte each.</summary>
        Alphabet,

        /// <summary>Thousands of characters, most of two bytes.</summary>
        Ideographs,
    }

    public int CodePage { get; }

    public string CodePageName { get; }

    public double Rarity { get; }

    /// <summary>The languages whose code page this system has.</summary>
    public static Language[] ReadAll()
    {
        var words = FactTable.RowsOf("code-page-words").ToLookup(row => row[0], row => row[1]);
        return
        [
            .. from row in FactTable.RowsOf("code-pages")
               let encoding = CodePages.Find((int)Number(row[1]), new DecoderReplacementFallback("\uFFFD"))
               where encoding is not null
               select new Language(row, encoding, words[row[0]]),
        ];
    }

    /// <summary>The cost of a word in no language at all, which a guess has to beat.</summary>
    public static double CostAsNoise(byte[] word)
    {
        var cost = Ascii;
        foreach (var value in word)
            cost += value < 0x80 ? Ascii : 11.5;
        return cost;
    }

    public double Cost(byte[] word)
    {
        var (cost, earlier, previous) = (0.0, Gap, Gap);
        var text = _encoding.GetString(word) + Gap;
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i] < 0x80 && !char.IsLetter(text[i]) ? Gap : text[i];
            if (character >= 0x80 && CostAsSign(previous, character, text[i + 1]) is { } sign)
                (cost, character) = (cost + sign, Gap);
            else if (character < 0x80 && previous < 0x80)
                cost += Ascii;
            else if (_script == Script.Ideographs)
                cost += CostAmongIdeographs(previous, character);
            else
                cost += CostAmongLetters(previous, character) + CostOfCase(earlier, previous, character);
            (earlier, previous) = (previous, character);
        }

        // Every accented letter that stands alone is a letter of the other alphabets too.
        return _script == Script.Alphabet && word.Length == 1 ? cost + 6 : cost;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // Casing by the invariant culture leaves Turkish İ alone, so the table lists it as a letter.
    private static int Pair(char first, char second) =>
        (char.ToLowerInvariant(first) << 16) | char.ToLowerInvariant(second);

    private static double CostOfCase(char earlier, char previous, char character) =>
        char.IsUpper(character) ? (char.IsLower(previous) ? 6 : char.IsUpper(earlier) ? 0 : 1)
        : char.IsLower(character) && char.IsUpper(previous) && char.IsUpper(earlier) ? 6
        : 0;

    private double? CostAsSign(char previous, char character, char next)
    {
        if (_letters.IndexOf(char.ToLowerInvariant(character)) >= 0)
            return null;

        // A sign seldom stands inside a word, where other code pages have letters at its byte.
        var extra = (previous == Gap ? 0 : character == '№' ? 12 : 3) + (_script == Script.Ideographs ? 2
            : char.IsLower(next) && next != 'x' ? (previous == Gap ? 2 : 7) : 0);
        return CommonSigns.IndexOf(character) >= 0 ? 6.5 + extra
            : OtherSigns.IndexOf(character) >= 0 ? 10 + extra
            : null;
    }

    private double CostAmongLetters(char previous, char character)
    {
        var isKnown = _pairs.Contains(Pair(previous, character));
        if (character < 0x80)
            return character != Gap && _script == Script.Alphabet ? 12 : isKnown ? 3 : 5.5;

        var rank = _letters.IndexOf(char.ToLowerInvariant(character));
        if (rank < 0)
            return char.IsLetter(character) ? 17 : Impossible;
        if (_script == Script.Latin)
            return 5 + (rank * 0.3) + (isKnown ? 0 : previous < 0x80 ? 2.5 : 5);
        return 3 + (rank * 0.12) + (isKnown ? 0 : 3) + (previous == Gap ? 1.5 : previous < 0x80 ? 9 : 0);
    }

    private double CostAmongIdeographs(char previous, char character)
    {
        if (character < 0x80)
            return character == Gap ? 3.5 : 8;
        if (previous >= 0x80 && _pairs.Contains(Pair(previous, character)))
            return 3.5;

        var code = 0;
        foreach (var value in _encoding.GetBytes([character]))
            code = (code << 8) | value;
        var cost = Array.Find(_codes, range => range.Has(code))?.Cost ?? 0;
        if (_common.Contains(character))
            cost = Math.Min(cost > 0 ? cost - 2 : Impossible, 9);
        return (cost > 0 ? cost : Impossible) + (previous is not Gap and < '\u0080' ? 4 : 0);
    }

    private sealed record Codes(int First, int Last, double Cost)
    {
        // Where a range starts with a second byte beyond ASCII, all its characters have such a one.
        public bool Has(int code) => code >= First && code <= Last && ((First & 0xFF) != 0xA1 || (code & 0xFF) >= 0xA1);
    }
}
