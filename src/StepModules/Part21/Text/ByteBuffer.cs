using System.Runtime.CompilerServices;
using System.Text;

namespace StepModules.Part21;

/// <summary>A reusable place to gather one token.</summary>
internal sealed class ByteBuffer
{
    private byte[] _bytes = new byte[128];

    public byte[] Bytes => _bytes;

    public int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(byte value)
    {
        if (Count == _bytes.Length)
            Array.Resize(ref _bytes, (int)Math.Min(Count * 2L, int.MaxValue - 64));
        _bytes[Count++] = value;
    }

    public override string ToString() => Encoding.ASCII.GetString(_bytes, 0, Count);
}
