using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>Eight bytes at a time, in an ordinary register.</summary>
internal static unsafe class Words
{
    public const ulong Ones = 0x0101010101010101;

    /// <summary>The eight bytes here, the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At(byte* at)
    {
        if (BitConverter.IsLittleEndian)
            return *(ulong*)at;
        ulong word = 0;
        for (var i = 7; i >= 0; i--)
            word = (word << 8) | at[i];
        return word;
    }

    /// <summary>Sets the top bit of the first byte below a bound of at most 128, and perhaps of later ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MarkBelow(ulong word, uint bound) => (word - (Ones * bound)) & ~word & (Ones * 0x80);

    /// <summary>The place of the first byte whose top bit is set, or 8. No other bits may be set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstMarked(ulong marks) =>
#if NET
        System.Numerics.BitOperations.TrailingZeroCount(marks) >> 3;
#else
        (int)((((((marks - 1) & ~marks) >> 7) & Ones) * Ones) >> 56);
#endif

    /// <summary>As <see cref="Lexer.ReadDigits"/>, but without a loop for up to seven digits on one line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* ReadDigits(byte* at, out long number)
    {
        var digits = At(at) ^ (Ones * '0');
        var others = (digits | (digits + (Ones * 0x76))) & (Ones * 0x80);
        var count = FirstMarked(others);
        if (count is 0 or 8 || at[count] <= '\r')
            return ReadSlowly(at, out number);
        digits <<= 64 - (8 * count);
        digits = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        digits = ((digits * 100) + (digits >> 16)) & 0x0000FFFF0000FFFF;
        number = (uint)((digits * 10000) + (digits >> 32));
        return at + count;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Kernel.Hot)]
    private static byte* ReadSlowly(byte* at, out long number) => Lexer.ReadDigits(at, out number);
}
