namespace StepModules.Express;

/// <summary>EXPRESS counts and orders characters of ISO 10646, some of which take two UTF-16 units.</summary>
internal static class CodePoints
{
    public static int Count(string text)
    {
        var count = 0;
        for (var offset = 0; offset < text.Length; offset += WidthAt(text, offset))
            count++;
        return count;
    }

    /// <summary>The offset that lies some characters after another, or -1 if that is past the end.</summary>
    public static int Advance(string text, int offset, long characters)
    {
        for (; characters > 0 && offset < text.Length; characters--)
            offset += WidthAt(text, offset);
        return characters > 0 ? -1 : offset;
    }

    public static int WidthAt(string text, int offset) => char.IsSurrogatePair(text, offset) ? 2 : 1;

    public static int Compare(string left, string right)
    {
        for (var i = 0; i < left.Length && i < right.Length; i++)
        {
            if (left[i] != right[i])
                return Rank(left[i]) - Rank(right[i]);
        }

        return left.Length - right.Length;

        static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
    }
}
