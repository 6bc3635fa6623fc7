#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Tells a simple record's type from the bytes between its number and its first parenthesis, as they are spelt
/// (<c> = Plane (</c>), without reading them as tokens. The bytes must stay pinned while the cache is in use.
/// </summary>
internal sealed unsafe class SpellingCache(TypeTable types, byte* end)
{
    public const int Unknown = -1;
    public const int Complex = -2;

    private const int SlotBits = 10;
    private const int Probes = 4;
    private const int Longest = 64;

    private readonly Entry[] _entries = new Entry[(1 << SlotBits) + Probes];
    private readonly ByteBuffer _name = new();

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindWithVectors(byte* at)
    {
        var block = new ByteBlock(at);
        var opens = block.Where('(');
        if (opens == 0)
            return Unknown;
        var length = BitOperations.TrailingZeroCount(opens);
        var upToOpen = opens ^ (opens - 1);
        var slot = SlotOf(at, length);
        for (var i = slot; i < slot + Probes && _entries[i].Spelling != null; i++)
        {
            if ((~block.WhereSameAs(_entries[i].Spelling) & upToOpen) == 0)
                return _entries[i].Type;
        }

        return Learn(at, length, slot);
    }
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindPortably(byte* at)
    {
        var length = 0;
        while (length < Longest && !HasOpen(Words.At(at + length)))
            length += 8;
        if (length == Longest)
            return Unknown;
        while (at[length] != '(')
            length++;
        var slot = SlotOf(at, length);
        for (var i = slot; i < slot + Probes && _entries[i].Spelling != null; i++)
        {
            if (AreSame(at, _entries[i].Spelling, length + 1))
                return _entries[i].Type;
        }

        return Learn(at, length, slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasOpen(ulong word) => Words.MarkBelow(word ^ (Words.Ones * '('), 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSame(byte* left, byte* right, int length)
    {
        for (; length > 8; length -= 8, left += 8, right += 8)
        {
            if (Words.At(left) != Words.At(right))
                return false;
        }

        return (Words.At(left) ^ Words.At(right)) << (64 - (8 * length)) == 0;
    }

    // The header lies before any record, so eight bytes before a parenthesis can always be read.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(byte* at, int length)
    {
        var foreignBits = 8 * (7 - length) & ((length - 8) >> 31);
        var first = Words.At(at) << foreignBits;
        var last = Words.At(at + length - 7) >> foreignBits;
        return (int)((((first * 31) + last + (uint)length) * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
    }

    private int Learn(byte* spelling, int length, int slot)
    {
        var type = Read(spelling, spelling + length);
        if (type == Unknown)
            return type;
        var free = slot;
        while (free < slot + Probes - 1 && _entries[free].Spelling != null)
            free++;
        _entries[free] = new Entry { Spelling = spelling, Type = type };
        return type;
    }

    private int Read(byte* at, byte* open)
    {
        at = Lexer.SkipSpace(at, end);
        if (*at != '=')
            return Unknown;
        at = Lexer.SkipSpace(at + 1, end);
        if (at == open)
            return Complex;
        _name.Count = 0;
        return Lexer.IsNameStart(at) && Lexer.SkipSpace(Lexer.ReadName(at, _name), end) == open
            ? types.NumberOf(_name)
            : Unknown;
    }

    private struct Entry
    {
        public byte* Spelling;
        public int Type;
    }
}
