#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StepModules.Part21;

/// <summary>64 bytes, of which each question gives a mask with one bit a byte.</summary>
internal readonly unsafe struct ByteBlock(byte* at)
{
    public const int Size = 64;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Sets each bit to the parity of the bits up to and including it.</summary>
    [MethodImpl(Inline)]
    public static ulong Parity(ulong bits)
    {
        if (Pclmulqdq.IsSupported)
        {
            var ones = Vector128<ulong>.AllBitsSet;
            return Pclmulqdq.CarrylessMultiply(Vector128.CreateScalarUnsafe(bits), ones, 0).ToScalar();
        }

        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }

    /// <summary>The last bit of a mask in every place: the state that the next block starts in.</summary>
    [MethodImpl(Inline)]
    public static ulong Carry(ulong bits) => (ulong)((long)bits >> 63);

    [MethodImpl(Inline)]
    public ulong Where(char value) => Vector512.IsHardwareAccelerated
        ? Vector512.Equals(Vector512.Load(at), Vector512.Create((byte)value)).ExtractMostSignificantBits()
        : Join(
            Vector256.Equals(Vector256.Load(at), Vector256.Create((byte)value)),
            Vector256.Equals(Vector256.Load(at + 32), Vector256.Create((byte)value)));

    [MethodImpl(Inline)]
    public ulong WhereBelow(char value) => Vector512.IsHardwareAccelerated
        ? Vector512.LessThan(Vector512.Load(at), Vector512.Create((byte)value)).ExtractMostSignificantBits()
        : Join(
            Vector256.LessThan(Vector256.Load(at), Vector256.Create((byte)value)),
            Vector256.LessThan(Vector256.Load(at + 32), Vector256.Create((byte)value)));

    [MethodImpl(Inline)]
    public ulong WhereBeyondAscii() => Vector512.IsHardwareAccelerated
        ? Vector512.Load(at).ExtractMostSignificantBits()
        : Join(Vector256.Load(at), Vector256.Load(at + 32));

    [MethodImpl(Inline)]
    public ulong WhereSameAs(byte* other) => Vector512.IsHardwareAccelerated
        ? Vector512.Equals(Vector512.Load(at), Vector512.Load(other)).ExtractMostSignificantBits()
        : Join(
            Vector256.Equals(Vector256.Load(at), Vector256.Load(other)),
            Vector256.Equals(Vector256.Load(at + 32), Vector256.Load(other + 32)));

    [MethodImpl(Inline)]
    private static ulong Join(Vector256<byte> low, Vector256<byte> high) =>
        low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32);
}
#endif
