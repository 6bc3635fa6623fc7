#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StepModules.Part21;

/// <summary>64 bytes, of which each question gives a mask with one bit a byte.</summary>
internal readonly unsafe struct ByteBlock
{
    public const int Size = 64;

    private readonly Vector256<byte> _low;
    private readonly Vector256<byte> _high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBlock(byte* at)
    {
        _low = Vector256.Load(at);
        _high = Vector256.Load(at + 32);
    }

    public ulong BeyondAscii
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Mask(_low, _high);
    }

    /// <summary>Sets each bit to the parity of the bits up to and including it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Parity(ulong bits)
    {
        if (Pclmulqdq.IsSupported)
            return Pclmulqdq.CarrylessMultiply(Vector128.CreateScalarUnsafe(bits), Vector128<ulong>.AllBitsSet, 0).ToScalar();
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }

    /// <summary>The last bit of a mask in every place: the state that the next block starts in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Carry(ulong bits) => (ulong)((long)bits >> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Where(char value) => Mask(
        Vector256.Equals(_low, Vector256.Create((byte)value)), Vector256.Equals(_high, Vector256.Create((byte)value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong WhereAtMost(char value) => Mask(
        Vector256.LessThanOrEqual(_low, Vector256.Create((byte)value)),
        Vector256.LessThanOrEqual(_high, Vector256.Create((byte)value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong WhereSameAs(ByteBlock other) =>
        Mask(Vector256.Equals(_low, other._low), Vector256.Equals(_high, other._high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mask(Vector256<byte> low, Vector256<byte> high) =>
        low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32);
}
#endif
