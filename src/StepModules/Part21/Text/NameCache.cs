namespace StepModules.Part21;

/// <summary>Gives the same string for the same ASCII bytes, most of the time, in bounded memory.</summary>
internal sealed class NameCache
{
    private const int Slots = 1024;
    private const int LongestKept = 512;

    private readonly string?[] _names = new string?[Slots];

    public string Get(ByteBuffer bytes)
    {
        if (bytes.Count > LongestKept)
            return bytes.ToString();
        var slot = bytes.Hash() & (Slots - 2);
        if (_names[slot] is { } recent && bytes.Spells(recent))
            return recent;
        if (_names[slot + 1] is { } older && bytes.Spells(older))
            return older;
        _names[slot + 1] = _names[slot];
        return _names[slot] = bytes.ToString();
    }
}
