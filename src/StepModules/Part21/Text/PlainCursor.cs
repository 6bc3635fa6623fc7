using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Reads the tokens of a record that is spelt as nearly all are, without building it. At anything else a method gives
/// false, and the caller turns to <see cref="RecordParser"/>, which defines what this must find. The bytes must stay
/// pinned meanwhile.
/// </summary>
internal unsafe struct PlainCursor(byte* afterHash, NameCache names)
{
    // Any number of this many digits fits 63 bits, and of one more fits 64.
    private const int MostDigits = 18;
    private const int LargestExponent = 280;

    private byte* _at = afterHash;

    /// <summary>The next byte that is no space. A NUL ends the search, as the file does in them.</summary>
    public byte Next
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var at = _at;
            while ((uint)(*at - 1) < ' ')
                at++;
            return *(_at = at);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(char wanted)
    {
        if (Next != wanted)
            return false;
        _at++;
        return true;
    }

    public bool TakeInstanceNumber()
    {
        _at = Lexer.ReadDigits(_at, out _);
        return Take('=');
    }

    /// <summary>Takes an entity's name, which the index knows, and its parenthesis.</summary>
    public bool TakeEntity(string name)
    {
        // A line break inside the name would leave some of it where the parenthesis should be.
        if (!Lexer.IsLetter(Next))
            return false;
        _at += name.Length;
        return Lexer.IsNamePart(_at[-1]) && Take('(');
    }

    /// <summary>Takes the name of a typed parameter, and its parenthesis.</summary>
    public bool TakeType(out string name) => TakeName(out name) && Take('(');

    /// <summary>How many members the list has whose parenthesis was taken, if it is well formed.</summary>
    public int CountMembers()
    {
        if (Next == ')')
            return 0;

        var count = 1;
        var depth = 0;
        for (var at = _at; ; at++)
        {
            if (*at > ',')
                continue;
            if (*at == ',')
                count += depth == 0 ? 1 : 0;
            else if (*at == '(')
                depth++;
            else if (*at == 0 || (*at == ')' && (--depth < 0 || EndsRecord(at))))
                return count;
            else if (*at == '\'')
                at = EndOfString(at + 1) is var end && *end == 0 ? end - 1 : end;
        }
    }

    /// <summary>Takes the reference whose <c>#</c> is next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeReference(out long number)
    {
        var first = ++_at;
        number = TakeDigits();
        return _at - first is > 0 and <= MostDigits;
    }

    /// <summary>
    /// Takes any other parameter but a list or a typed one. An unwanted real or string is only checked.
    /// </summary>
    public bool TakeSimple(bool isWanted, out Parameter parameter)
    {
        parameter = default;
        switch ((char)Next)
        {
            case '\'':
                return TakeString(isWanted, ref parameter);
            case '$':
                _at++;
                return true;
            case '*':
                _at++;
                parameter = Parameter.Derived;
                return true;
            case '.':
                _at++;
                if (!TakeName(out var item) || *_at++ != '.')
                    return false;
                parameter = Parameter.OfText(ParameterKind.Enumeration, item);
                return true;
            default:
                return TakeNumber(isWanted, ref parameter);
        }
    }

    // A plain record may lack parentheses, but has at most one space between its last one and its semicolon.
    private static bool EndsRecord(byte* parenthesis) => parenthesis[parenthesis[1] == ' ' ? 2 : 1] == ';';

    private static byte* EndOfString(byte* at)
    {
        while (*at is not ((byte)'\'' or 0))
            at++;
        return at;
    }

    private bool TakeName(out string name)
    {
        byte* first = _at, at = first;
        while ((uint)(*at - 'A') <= 'Z' - 'A' || *at == '_' || (at > first && Lexer.IsDigit(*at)))
            at++;
        name = names.Get(first, (int)(at - first));
        return (_at = at) > first;
    }

    private bool TakeString(bool isWanted, ref Parameter parameter)
    {
        byte* first = _at + 1, at = first;
        for (; *at != '\''; at++)
        {
            if (*at is < (byte)' ' or > (byte)'~' or (byte)'\\')
                return false;
        }

        _at = at + 1;
        if (isWanted)
            parameter = Parameter.OfText(ParameterKind.String, names.Get(first, (int)(at - first)));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long TakeDigits()
    {
        var at = _at;
        long number = 0;
        for (; Lexer.IsDigit(*at); at++)
            number = unchecked((number * 10) + (*at - '0'));
        _at = at;
        return number;
    }

    private bool TakeNumber(bool isWanted, ref Parameter parameter)
    {
        var isNegative = *_at == '-';
        var first = _at += isNegative ? 1 : 0;
        var whole = TakeDigits();
        var point = _at;
        if (point - first is 0 or > MostDigits)
            return false;
        if (*point != '.')
        {
            parameter = Parameter.FromInteger(isNegative ? -whole : whole);
            return true;
        }

        var last = point + 1;
        while (Lexer.IsDigit(*last))
            last++;
        _at = last;
        if (!TakeExponent(out var exponent))
            return false;
        if (!isWanted)
            return true;

        while (last[-1] == '0')
            last--;
        if (!TryConvert((ulong)whole, point + 1, last, exponent, out var size) && !Reals.TryParse(first, _at, out size))
            return false;
        parameter = Parameter.FromReal(isNegative ? -size : size);
        return true;
    }

    private bool TakeExponent(out long exponent)
    {
        exponent = 0;
        if (*_at != 'E')
            return true;

        var sign = *++_at;
        var first = _at += sign is (byte)'-' or (byte)'+' ? 1 : 0;
        var size = TakeDigits();
        exponent = sign == '-' ? -size : size;
        return _at - first is > 0 and <= 3 && size <= LargestExponent;
    }

    private static bool TryConvert(ulong digits, byte* decimals, byte* end, long exponent, out double size)
    {
        const ulong roomForOneMore = 1_000_000_000_000_000_000;
        size = 0;
        for (; decimals < end; decimals++, exponent--)
        {
            if (digits >= roomForOneMore)
                return false;
            digits = (digits * 10) + (ulong)(*decimals - '0');
        }

        return Reals.TryConvert(digits, exponent, out size);
    }
}
