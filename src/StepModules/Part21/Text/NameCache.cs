using System.Text;

namespace StepModules.Part21;

/// <summary>
/// Gives the same string for the same ASCII bytes, most of the time, in bounded memory. Several threads may use it at
/// once: a race only costs a string.
/// </summary>
internal sealed unsafe class NameCache
{
    private const int Slots = 1024;
    private const int LongestKept = 512;

    private readonly string?[] _names = new string?[Slots];

    public string Get(ByteBuffer buffer)
    {
        fixed (byte* bytes = buffer.Bytes)
            return Get(bytes, buffer.Count);
    }

    public string Get(byte* bytes, int count)
    {
        if (count is 0 or > LongestKept)
            return count == 0 ? "" : Encoding.ASCII.GetString(bytes, count);

        var hash = 2166136261;
        for (var i = 0; i < count; i++)
            hash = (hash ^ bytes[i]) * 16777619;
        var slot = (int)(hash ^ (hash >> 15)) & (Slots - 2);
        if (_names[slot] is { } recent && Spells(bytes, count, recent))
            return recent;
        if (_names[slot + 1] is { } older && Spells(bytes, count, older))
            return older;
        _names[slot + 1] = _names[slot];
        return _names[slot] = Encoding.ASCII.GetString(bytes, count);
    }

    private static bool Spells(byte* bytes, int count, string text)
    {
        if (text.Length != count)
            return false;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != bytes[i])
                return false;
        }

        return true;
    }
}
