using System.Text;

namespace StepModules.Part21;

internal sealed unsafe partial class RecordParser
{
    private Parameter ReadReference()
    {
        var after = Lexer.ReadDigits(_at + 1, out var number);
        if (number < 0)
            return Fail("an instance number is too large");
        if (instances.RowOf(number) < 0 && !instances.IsExternal(number))
        {
            var message = FormattableString.Invariant($"#{number} is referred to, but is not in the file");
            Log.Add(WarningCodes.UnresolvedReference, message, _at - _start);
        }

        _at = after;
        return Parameter.FromReference(number);
    }

    private Parameter ReadString()
    {
        var close = StringToken.FindEnd(_at, _end, out var isClosed);
        if (!isClosed)
            return Fail(StatementWalker.UnclosedString);
        var text = strings.Decode(_at + 1, close);
        if ((strings.Faults & StringFaults.NotInCodePage) != 0)
        {
            const string fault = "a string has bytes that are not valid in the encoding that was named; ";
            Log.Add(WarningCodes.CodePage, fault + StringChecker.Advice, _at - _start);
        }

        if (RawStrings is not null)
            KeepSpelling(text, close);
        _at = close + 1;
        return Parameter.OfText(ParameterKind.String, text);
    }

    private void KeepSpelling(string text, byte* close)
    {
        var spelling = new StringBuilder();
        var isAscii = true;
        for (var at = _at; at <= close; at = Lexer.Join(at + 1))
        {
            spelling.Append((char)*at);
            isAscii &= *at < 0x80;
        }

        if (!isAscii)
            RawStrings![text] = spelling.ToString();
    }

    private Parameter ReadEnumeration()
    {
        var first = Lexer.Join(_at + 1);
        if (Lexer.IsNamePart(*first))
        {
            _token.Count = 0;
            var close = Lexer.ReadName(first, _token);
            if (*close == '.')
            {
                _at = close + 1;
                return Parameter.OfText(ParameterKind.Enumeration, _names.Get(_token));
            }
        }

        return Lexer.IsDigit(*first) ? ReadNumber() : Fail("an enumeration's item must stand between two dots");
    }

    private Parameter ReadBinary()
    {
        var at = Lexer.Join(_at + 1);
        var unused = *at - '0';
        if (unused is < 0 or > 3)
            return Fail("a binary must start with a digit from 0 to 3");
        var bits = new StringBuilder();
        for (at = Lexer.Join(at + 1); Lexer.HexValue(*at) is >= 0 and var digit; at = Lexer.Join(at + 1))
        {
            for (var bit = 3; bit >= 0; bit--)
                bits.Append((char)('0' + ((digit >> bit) & 1)));
        }

        if (*at != '"' || unused > bits.Length)
            return Fail("a binary must hold hexadecimal digits between two quotation marks");
        _at = at + 1;
        return Parameter.OfText(ParameterKind.Binary, bits.ToString(unused, bits.Length - unused));
    }

    private Parameter ReadNumber()
    {
        var isNegative = *_at == '-';
        var first = *_at is (byte)'-' or (byte)'+' ? Lexer.Join(_at + 1) : _at;
        _token.Count = 0;
        var at = GatherDigits(first, out var wholeDigits);
        var hasPoint = *at == '.';
        long decimals = 0;
        if (hasPoint)
            at = GatherDigits(Lexer.Join(at + 1), out decimals);
        if (wholeDigits + decimals == 0)
            return Fail("a number has no digits");

        // D is how Fortran writes the exponent of a double.
        var marker = Lexer.ToUpper(*at);
        var hasExponent = marker is (byte)'E' or (byte)'D';
        if (!hasPoint && !hasExponent && TryInteger(isNegative, out var integer))
        {
            _at = at;
            return Parameter.FromInteger(integer);
        }

        long exponent = 0;
        if (hasExponent && (at = ReadExponent(Lexer.Join(at + 1), out exponent)) == null)
            return Fail("an exponent has no digits");
        var value = Reals.Parse(_token, exponent - decimals);
        if (double.IsInfinity(value))
            return Fail("a number is too large for a double");
        if (!hasPoint || wholeDigits == 0 || marker == 'D')
        {
            const string message = "a number is neither a 64-bit integer nor spelt as a real; it is read as a real";
            Log.Add(WarningCodes.NumberSpelling, message, _at - _start);
        }

        _at = at;
        return Parameter.FromReal(isNegative ? -value : value);
    }

    private static byte* ReadExponent(byte* at, out long exponent)
    {
        const long beyondAnyDouble = 1L << 40;
        var isNegative = *at == '-';
        if (*at is (byte)'-' or (byte)'+')
            at = Lexer.Join(at + 1);
        var after = Lexer.ReadDigits(at, out var size);
        exponent = (isNegative ? -1 : 1) * (size is < 0 or > beyondAnyDouble ? beyondAnyDouble : size);
        return after == at ? null : after;
    }

    /// <summary>Adds digits to the token, but no zeros before its first.</summary>
    private byte* GatherDigits(byte* at, out long count)
    {
        var token = _token;
        long seen = 0;
        for (; Lexer.IsDigit(*at); at = Lexer.Join(at + 1), seen++)
        {
            if (*at != '0' || token.Count > 0)
                token.Add(*at);
        }

        count = seen;
        return at;
    }

    private bool TryInteger(bool isNegative, out long value)
    {
        ulong size = 0;
        for (var i = 0; i < Math.Min(_token.Count, 19); i++)
            size = (size * 10) + (ulong)(_token.Bytes[i] - '0');
        value = isNegative ? -(long)size : (long)size;
        return _token.Count <= 19 && size <= (isNegative ? 1UL << 63 : long.MaxValue);
    }
}
