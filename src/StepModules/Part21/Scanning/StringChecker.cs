using System.Text;

namespace StepModules.Part21;

/// <summary>Warns, during the scan, of the strings that bend the rules.</summary>
internal sealed unsafe class StringChecker(Encoding? codePage, FaultLog log)
{
    public const long None = long.MaxValue;

    private StringDecoder? _decoder;

    /// <summary>The offset of the first string that is not UTF-8.</summary>
    public long FirstNotUtf8 { get; set; } = None;

    /// <summary>The offset of the first string that is neither UTF-8 nor in the named code page.</summary>
    public long FirstNotInCodePage { get; set; } = None;

    /// <summary>Whether bytes beyond ASCII can tell nothing new.</summary>
    public bool HasSeenEnough => (codePage is null ? FirstNotUtf8 : FirstNotInCodePage) != None;

    public void Check(byte* open, byte* close, long offset)
    {
        var (allBits, hasEscapes) = (0, false);
        for (var at = open + 1; at < close; at++)
        {
            allBits |= *at;
            hasEscapes |= *at is (byte)'\\' or (byte)'\'';
        }

        if (!hasEscapes && (allBits < 0x80 || StringDecoder.LongestUtf8Sequence(open + 1, close) > 0))
            return;
        _decoder ??= new StringDecoder(codePage, fileUsesCodePage: false);
        _decoder.Decode(open + 1, close);
        var faults = _decoder.Faults;
        if ((faults & StringFaults.NotUtf8) != 0)
            FirstNotUtf8 = Math.Min(FirstNotUtf8, offset);
        if ((faults & StringFaults.NotInCodePage) != 0)
            FirstNotInCodePage = Math.Min(FirstNotInCodePage, offset);
        if ((faults & StringFaults.LoneApostrophe) != 0)
            log.Add(WarningCodes.LoneApostrophe, "a string has an apostrophe that is not doubled; it is kept", offset);
        if ((faults & StringFaults.LoneBackslash) != 0)
            log.Add(WarningCodes.LoneBackslash, "a string has a backslash that starts no escape; it is kept", offset);
    }

    public void Add(StringChecker other)
    {
        FirstNotUtf8 = Math.Min(FirstNotUtf8, other.FirstNotUtf8);
        FirstNotInCodePage = Math.Min(FirstNotInCodePage, other.FirstNotInCodePage);
    }

    /// <summary>Gives the file's one warning about its code page, if it needs one.</summary>
    public void WarnOfCodePage()
    {
        const string option = "name the file's encoding with StepLoadOptions.Encoding (--encoding)";
        if (codePage is null && FirstNotUtf8 != None)
        {
            const string message = "a string has bytes that are not UTF-8; they are read as windows-1252 unless you ";
            log.Add(WarningCodes.CodePage, message + option, FirstNotUtf8);
        }
        else if (codePage is not null && FirstNotInCodePage != None)
        {
            var message = $"a string has bytes that are not valid in {codePage.WebName}; {option}";
            log.Add(WarningCodes.CodePage, message, FirstNotInCodePage);
        }
    }
}
