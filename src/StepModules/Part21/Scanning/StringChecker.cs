using System.Text;

namespace StepModules.Part21;

/// <summary>Warns, during the scan, of the strings that bend the rules.</summary>
internal sealed unsafe class StringChecker(Encoding? codePage, FaultLog log)
{
    public const long None = long.MaxValue;
    public const string Advice = "name the file's encoding with StepLoadOptions.Encoding (--encoding)";

    // A backslash may be the second byte of a character, so these strings wait until the code page is known.
    private readonly List<(long Open, long Close)> _undecided = [];
    private StringDecoder? _decoder;

    /// <summary>The offset of the first string that is not UTF-8.</summary>
    public long FirstNotUtf8 { get; private set; } = None;

    public bool HasMetUtf8 { get; private set; }

    public void Check(byte* open, byte* close, long offset)
    {
        var (allBits, hasEscapes) = (0, false);
        for (var at = open + 1; at < close; at++)
        {
            allBits |= *at;
            hasEscapes |= *at is (byte)'\\' or (byte)'\'';
        }

        var isUtf8 = allBits < 0x80 || StringDecoder.IsUtf8(open + 1, close);
        HasMetUtf8 |= allBits >= 0x80 && isUtf8;
        if (isUtf8 && !hasEscapes)
            return;
        _decoder ??= new StringDecoder(codePage, fileUsesCodePage: false);
        _decoder.Decode(open + 1, close);
        var faults = _decoder.Faults;
        if ((faults & StringFaults.NotUtf8) != 0)
            FirstNotUtf8 = Math.Min(FirstNotUtf8, offset);
        if ((faults & StringFaults.NotUtf8) != 0 && hasEscapes && codePage is null)
            _undecided.Add((offset, offset + (close - open)));
        else
            Warn(faults, offset);
    }

    public void Clear()
    {
        FirstNotUtf8 = None;
        _undecided.Clear();
    }

    public void Add(StringChecker other)
    {
        FirstNotUtf8 = Math.Min(FirstNotUtf8, other.FirstNotUtf8);
        _undecided.AddRange(other._undecided);
    }

    /// <summary>
    /// The code page that was named, or else a guess, with the file's one warning about it. Null for windows-1252.
    /// </summary>
    public Encoding? SettleCodePage(byte* start, byte* end)
    {
        if (codePage is not null || FirstNotUtf8 == None)
            return codePage;

        var (name, guess) = CodePageGuesser.Guess(start + FirstNotUtf8, end);
        var fault = $"a string has bytes that are not UTF-8; they are read as {name} unless you ";
        log.Add(WarningCodes.CodePage, fault + Advice, FirstNotUtf8);
        var decoder = new StringDecoder(guess, fileUsesCodePage: true);
        foreach (var (open, close) in _undecided)
        {
            decoder.Decode(start + open + 1, start + close);
            Warn(decoder.Faults, open);
        }

        return guess;
    }

    private void Warn(StringFaults faults, long offset)
    {
        if ((faults & StringFaults.LoneApostrophe) != 0)
            log.Add(WarningCodes.LoneApostrophe, "a string has an apostrophe that is not doubled; it is kept", offset);
        if ((faults & StringFaults.LoneBackslash) != 0)
            log.Add(WarningCodes.LoneBackslash, "a string has a backslash that starts no escape; it is kept", offset);
    }
}
