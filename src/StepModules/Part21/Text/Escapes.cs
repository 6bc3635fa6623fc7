using System.Globalization;
using System.Text;

namespace StepModules.Part21;

/// <summary>Reads and writes the escapes of strings.</summary>
internal sealed class Escapes
{
    private const string RunEnd = @"\X0\";

    private readonly StringBuilder _result = new();
    private string _text = "";
    private char _page;
    private bool _usesPages;

    /// <summary>Writes a string, with its apostrophes, in printable ASCII.</summary>
    public static void Write(StringBuilder output, string text)
    {
        output.Append('\'');
        var open = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var width = c is >= ' ' and <= '~' ? 0 : char.IsSurrogatePair(text, i) ? 4 : 2;
            if (width != open)
                output.Append(open > 0 ? RunEnd : "").Append(width switch { 2 => @"\X2\", 4 => @"\X4\", _ => "" });
            open = width;
            if (width == 0)
                output.Append(c, c is '\'' or '\\' ? 2 : 1);
            else if (width == 2)
                output.Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                output.Append(char.ConvertToUtf32(c, text[++i]).ToString("X8", CultureInfo.InvariantCulture));
        }

        output.Append(open > 0 ? RunEnd : "").Append('\'');
    }

    public string Read(string text, out StringFaults faults)
    {
        _text = text;
        faults = Unescape(asPath: false);
        if ((faults & StringFaults.LoneBackslash) != 0)
        {
            _usesPages = text.Contains(@"\S\");
            Unescape(asPath: true);
        }

        return _result.ToString();
    }

    // A writer that leaves one backslash alone means \\server and the folders \N\ and \PC\ literally too.
    private StringFaults Unescape(bool asPath)
    {
        var faults = StringFaults.None;
        _result.Clear();
        _page = 'A';
        for (var i = 0; i < _text.Length;)
        {
            var c = _text[i];
            if (c == '\\' && ReadDirective(i, asPath) is > 0 and var next)
            {
                i = next;
                continue;
            }

            _result.Append(c);
            i++;
            if (c == '\\')
                faults |= StringFaults.LoneBackslash;
            else if (c == '\'' && At(i) == '\'')
                i++;
            else if (c == '\'')
                faults |= StringFaults.LoneApostrophe;
        }

        return faults;
    }

    /// <summary>Appends what the directive here stands for and gives the place after it, or gives 0.</summary>
    private int ReadDirective(int i, bool asPath)
    {
        switch (At(i + 1), At(i + 2), At(i + 3))
        {
            case ('\\', _, _):
                _result.Append('\\', asPath && i == 0 && Lexer.IsNamePart(At(2)) ? 2 : 1);
                return i + 2;
            case ('S', '\\', >= ' ' and <= '~' and var printable):
                _result.Append(CodePages.FromUpperHalf(_page, printable));
                return i + (printable == '\'' && IsDoubled(i + 3) ? 5 : 4);
            case ('P', >= 'A' and <= 'I' and var page, '\\') when !asPath || _usesPages:
                _page = page;
                return i + 4;
            case ('X', '\\', _) when Hex(i + 3, 2) is >= 0 and var code:
                _result.Append((char)code);
                return i + 5;
            case ('X', '2' or '4', '\\'):
                return ReadRun(i + 4, At(i + 2) == '2' ? 4 : 8);
            case ('N' or 'F', '\\', _) when !asPath:
                return i + 3;
            default:
                return 0;
        }
    }

    private int ReadRun(int i, int digits)
    {
        var before = _result.Length;
        for (; Hex(i, digits) is >= 0 and <= 0x10FFFF and var code; i += digits)
        {
            if (code > char.MaxValue)
                _result.Append(char.ConvertFromUtf32((int)code));
            else
                _result.Append((char)code);
        }

        if (string.CompareOrdinal(_text, i, RunEnd, 0, RunEnd.Length) == 0)
            return i + RunEnd.Length;
        _result.Length = before;
        return 0;
    }

    // The apostrophe of \S\' stands alone in the standard, but some writers double it like any other.
    private bool IsDoubled(int first)
    {
        var last = first;
        while (At(last + 1) == '\'')
            last++;
        return (last - first) % 2 == 1;
    }

    private long Hex(int start, int digits)
    {
        long value = 0;
        for (var i = start; i < start + digits; i++)
        {
            var digit = Lexer.HexValue(At(i));
            if (digit < 0)
                return -1;
            value = (value * 16) + digit;
        }

        return value;
    }

    private char At(int i) => i < _text.Length ? _text[i] : '\0';
}
