using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Tells a plain complex record's type from its outline: the bytes that stand in its outer parentheses and in no
/// inner ones. Only the first record with an outline is then read as tokens.
/// </summary>
internal sealed unsafe class OutlineCache
{
    private const int Longest = 1024;
    private const int SlotBits = 8;

    private readonly ulong[] _outline = new ulong[(Longest / 8) + 1];
    private readonly (ulong[]? Outline, int Type)[] _entries = new (ulong[]?, int)[(1 << SlotBits) + 1];
    private int _words;
    private int _slot;

    /// <summary>The type of the record that has these bytes before its semicolon, or <c>Unknown</c>.</summary>
    [MethodImpl(Kernel.Hot)]
    public int Find(byte* at, byte* semicolon)
    {
        _words = 0;
        if (semicolon - at > Longest)
            return SpellingCache.Unknown;
        ulong hash = 0;
        fixed (ulong* words = _outline)
        {
            var end = Trace(at, semicolon, (byte*)words);
            for (_words = (int)((end - (byte*)words) / 8) + 1; end < words + _words; end++)
                *end = 0;
            for (var i = 0; i < _words; i++)
                hash = (hash + words[i]) * 0x9E3779B97F4A7C15;
        }

        _slot = (int)(hash >> (64 - SlotBits));
        return IsAt(_slot) ? _entries[_slot].Type : IsAt(_slot + 1) ? _entries[_slot + 1].Type : SpellingCache.Unknown;
    }

    /// <summary>Notes the type of the record that was last not found.</summary>
    public void Learn(int type)
    {
        if (_words == 0)
            return;
        var outline = new ulong[_words];
        Array.Copy(_outline, outline, _words);
        _entries[_entries[_slot].Outline is null ? _slot : _slot + 1] = (outline, type);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte* Trace(byte* at, byte* semicolon, byte* outline)
    {
        for (var depth = 0; at < semicolon; at++)
        {
            // Eight bytes pass at once when none is an apostrophe or a parenthesis, which are 0x27 to 0x29.
            var shifted = ((Words.At(at) & (Words.Ones * 0x7F)) + (Words.Ones * 0x59)) & (Words.Ones * 0x7F);
            var skipped = Words.FirstMarked(Words.MarkBelow(shifted, 3));
            var run = (int)Math.Min(Math.Min(skipped, 7), semicolon - 1 - at);
            *(ulong*)outline = *(ulong*)at;
            outline += depth == 1 ? run + 1 : 0;
            at += run;
            depth += *at == '(' ? 1 : *at == ')' ? -1 : 0;
            if (*at != '\'')
                continue;
            while (*++at != '\'')
            {
            }
        }

        return outline;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAt(int slot)
    {
        if (_entries[slot].Outline is not { } known || known.Length != _words)
            return false;
        ulong difference = 0;
        for (var i = 0; i < known.Length; i++)
            difference |= known[i] ^ _outline[i];
        return difference == 0;
    }
}
