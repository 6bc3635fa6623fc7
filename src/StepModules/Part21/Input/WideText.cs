namespace StepModules.Part21;

/// <summary>
/// Converts UTF-16 and UTF-32 to UTF-8 and back. Unlike <see cref="System.Text.Encoding"/> it loses nothing: a lone
/// surrogate keeps its three bytes, and bytes after the last whole unit are kept aside.
/// </summary>
internal sealed unsafe class WideText(int width, bool isBigEndian)
{
    /// <summary>The bytes at the file's end that fill no unit.</summary>
    public byte[] Remainder { get; private set; } = [];

    /// <summary>Replaces wide text, told by its mark or its zeros, by UTF-8; gives null for any other.</summary>
    public static WideText? Narrow(ref FileBytes bytes, Loading loading)
    {
        var wide = bytes.Length < 2 ? null : (bytes[0], bytes[1], bytes[2], bytes[3]) switch
        {
            (0xFF, 0xFE, 0, 0) or ( > 0, 0, 0, 0) when bytes.Length > 3 => new WideText(4, isBigEndian: false),
            (0, 0, 0xFE, 0xFF) or (0, 0, 0, > 0) => new WideText(4, isBigEndian: true),
            (0xFF, 0xFE, _, _) or ( > 0, 0, > 0, 0) => new WideText(2, isBigEndian: false),
            (0xFE, 0xFF, _, _) or (0, > 0, 0, > 0) => new WideText(2, isBigEndian: true),
            _ => null,
        };
        if (wide is not null)
            bytes = wide.ToUtf8(bytes, loading);
        return wide;
    }

    /// <summary>
    /// Appends the whole UTF-8 sequences among the bytes as wide text, and gives how many bytes they took.
    /// </summary>
    public int Widen(byte[] utf8, int count, ByteBuffer output)
    {
        var at = 0;
        while (at < count)
        {
            int code = utf8[at];
            var length = code switch { < 0x80 => 1, < 0xE0 => 2, < 0xF0 => 3, _ => 4 };
            if (at + length > count)
                break;
            if (length > 1)
                code &= 0xFF >> (length + 1);
            for (var i = 1; i < length; i++)
                code = (code << 6) | (utf8[at + i] & 0x3F);
            at += length;
            if (width == 2 && code > char.MaxValue)
            {
                AddUnit(0xD7C0 + (code >> 10), output);
                code = 0xDC00 + (code & 0x3FF);
            }

            AddUnit(code, output);
        }

        return at;
    }

    private void AddUnit(int unit, ByteBuffer output)
    {
        for (var i = 0; i < width; i++)
            output.Add((byte)(unit >> (8 * (isBigEndian ? width - 1 - i : i))));
    }

    private FileBytes ToUtf8(FileBytes wide, Loading loading)
    {
        Remainder = new byte[wide.Length % width];
        var length = wide.Length - Remainder.Length;
        wide.CopyTo(length, Remainder, 0, Remainder.Length);
        fixed (byte* source = wide)
        {
            var utf8 = new FileBytes(Convert(source, source + length, null, loading));
            fixed (byte* target = utf8)
                Convert(source, source + length, target, loading);
            return utf8;
        }
    }

    /// <summary>Gives the length of the UTF-8, and writes it if there is a target.</summary>
    private long Convert(byte* at, byte* end, byte* target, Loading loading)
    {
        long written = 0;
        for (var units = 0; at < end; at += width, units++)
        {
            if (units % FileBytes.Piece == 0)
                loading.Cancellation.ThrowIfCancellationRequested();
            var code = UnitAt(at);
            if (code > 0x10FFFF)
                throw loading.Refusal("this is not a STEP file: it holds binary data");
            if (width == 2 && at + 2 < end && char.IsSurrogatePair((char)code, (char)UnitAt(at + 2)))
                code = (uint)char.ConvertToUtf32((char)code, (char)UnitAt(at += 2));
            var length = code switch { < 0x80 => 1, < 0x800 => 2, < 0x10000 => 3, _ => 4 };
            if (target != null)
            {
                for (var i = length - 1; i > 0; i--, code >>= 6)
                    target[written + i] = (byte)(0x80 | (code & 0x3F));
                target[written] = (byte)(length == 1 ? code : (0xFF00u >> length) | code);
            }

            written += length;
        }

        return written;
    }

    private uint UnitAt(byte* at)
    {
        uint unit = 0;
        for (var i = 0; i < width; i++)
            unit = (unit << 8) | at[isBigEndian ? i : width - 1 - i];
        return unit;
    }
}
