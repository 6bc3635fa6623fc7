namespace StepModules.Part21;

/// <summary>
/// Decodes one record at a time. It keeps its buffers between records, so one thread uses it at once.
/// </summary>
internal sealed unsafe partial class RecordParser(
    FileBytes bytes, InstanceTable instances, StringDecoder strings, int maxNesting)
{
    private readonly ByteBuffer _token = new();
    private readonly NameCache _names = new();
    private Parameter[] _stack = new Parameter[64];
    private int _height;
    private byte* _start;
    private byte* _end;
    private byte* _at;
    private string? _fault;
    private long _faultOffset;

    /// <summary>What the last record had to be forgiven, apart from what the scan reports.</summary>
    public FaultLog Log { get; } = new();

    /// <summary>Where the last record's fault lies, if it has one.</summary>
    public long FaultOffset => _faultOffset;

    /// <summary>
    /// When set, gathers the spelling of each string that has bytes beyond ASCII, a character a byte.
    /// </summary>
    public Dictionary<string, string>? RawStrings { get; set; }

    /// <summary>Reads the instance whose <c>#</c> is at the offset; with no type, the header entity there.</summary>
    public Record Read(long offset, RecordType? type)
    {
        fixed (byte* start = bytes)
        {
            _start = start;
            _end = start + bytes.Length;
            _at = start + offset;
            _fault = null;
            Log.Clear();
            if (type is not null)
                _at = Scopes.SkipRowStart(_at, _end);
            var parts = type is { IsComplex: true }
                ? ReadComplex(type.Names)
                : [ReadPart(type?.Names[0], isOnlyPart: true)];

            // The scan has already warned of a semicolon that is missing before the next statement.
            if (_fault is null && Next() != ';' && !IsNextStatement() && !(type is null && Lexer.IsNameStart(_at)))
                Expected("';'");
            return new Record(parts, type is { IsComplex: true }, _fault);
        }
    }

    private bool IsNextStatement() => Lexer.IsInstanceStart(_at, _end) || Lexer.IsSectionEnd(_at, _end);

    private RecordPart[] ReadComplex(string[] names)
    {
        Next();
        _at++;
        var parts = new RecordPart[names.Length];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = _fault is null ? ReadPart(names[i], isOnlyPart: false) : RecordPart.Of(names[i], []);
        if (_fault is null && Next() != ')')
            Expected("an entity's name or ')'");
        _at++;
        return parts;
    }

    private RecordPart ReadPart(string? name, bool isOnlyPart)
    {
        Next();
        if (!Lexer.IsNameStart(_at))
        {
            Expected("an entity's name");
            return RecordPart.Of(name ?? "", []);
        }

        // A line break inside the name would put a part of it where the parenthesis or space is.
        if (name is null)
            name = ReadName();
        else if (isOnlyPart && _at[name.Length] is (byte)'(' or (byte)' ')
            _at += name.Length;
        else
            _at = Lexer.SkipName(_at);
        return RecordPart.Of(name, ReadList(depth: 1));
    }

    private Parameter[] ReadList(int depth)
    {
        if (Next() != '(')
        {
            Expected("'('");
            return [];
        }

        if (depth > maxNesting)
        {
            Fail("the lists are nested too deeply");
            return [];
        }

        _at++;
        var bottom = _height;
        if (Next() != ')')
            ReadItems(depth);
        _at++;
        if (_height == bottom)
            return [];
        var items = new Parameter[_height - bottom];
        for (var i = 0; i < items.Length; i++)
            items[i] = _stack[bottom + i];
        _height = bottom;
        return items;
    }

    private void ReadItems(int depth)
    {
        while (true)
        {
            var first = Next();
            if (first is (byte)',' or (byte)')')
            {
                Log.Add(WarningCodes.EmptyParameter, "nothing stands beside a comma", _at - _start);
                if (depth == 1 || first == ',')
                    Push(Parameter.Missing);
            }
            else
            {
                var item = ReadParameter(first, depth);
                if (_fault is null || item.Kind == ParameterKind.List)
                    Push(item);
            }

            if (_fault is not null || Next() == ')')
                return;
            if (*_at != ',')
            {
                Expected("',' or ')'");
                return;
            }

            _at++;
        }
    }

    private Parameter ReadParameter(byte first, int depth)
    {
        switch ((char)first)
        {
            case '#' when Lexer.IsDigit(*Lexer.Join(_at + 1)):
                return ReadReference();
            case '\'':
                return ReadString();
            case '(':
                return Parameter.OfArray(ReadList(depth + 1));
            case '$':
                _at++;
                return Parameter.Missing;
            case '*':
                _at++;
                return Parameter.Derived;
            case '.':
                return ReadEnumeration();
            case '"':
                return ReadBinary();
            case '-' or '+' or (>= '0' and <= '9'):
                return ReadNumber();
            case '#' or '@' when Lexer.IsNamePart(*Lexer.Join(_at + 1)):
                return Parameter.OfText(ParameterKind.External, ReadName());
            default:
                return Lexer.IsNameStart(_at) ? ReadTyped(depth) : Expected("a value");
        }
    }

    private Parameter ReadTyped(int depth)
    {
        var start = _at;
        var name = ReadName();
        var values = ReadList(depth + 1);
        if (_fault is not null)
            return default;
        if (values.Length == 1)
            return Parameter.OfTyped(name, values[0]);
        _at = start;
        return Fail("a typed parameter must hold one value");
    }

    private string ReadName()
    {
        _token.Count = 0;
        _at = Lexer.ReadName(_at, _token);
        return _names.Get(_token);
    }

    private byte Next() => *(_at = Lexer.SkipTrivia(_at, _end));

    private void Push(Parameter item)
    {
        if (_height == _stack.Length)
            Array.Resize(ref _stack, _height * 2);
        _stack[_height++] = item;
    }

    private Parameter Expected(string wanted)
    {
        var found = _at >= _end ? "the end of the file"
            : *_at is > (byte)' ' and <= (byte)'~' ? $"'{(char)*_at}'"
            : FormattableString.Invariant($"the byte 0x{*_at:X2}");
        return Fail($"expected {wanted} but found {found}");
    }

    private Parameter Fail(string fault)
    {
        _fault = fault;
        _faultOffset = Math.Min(_at - _start, bytes.Length);
        return default;
    }
}
