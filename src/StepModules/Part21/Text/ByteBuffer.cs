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

    public int Hash()
    {
        var hash = 2166136261;
        for (var i = 0; i < Count; i++)
            hash = (hash ^ _bytes[i]) * 16777619;
        return (int)((hash ^ (hash >> 15)) & int.MaxValue);
    }

    public bool Spells(string text)
    {
        if (text.Length != Count)
            return false;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != _bytes[i])
                return false;
        }

        return true;
    }

    public override string ToString() => Encoding.ASCII.GetString(_bytes, 0, Count);
}
