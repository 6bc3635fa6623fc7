using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>Turns offsets into lines and columns. It reads the file once, and only as far as it is asked.</summary>
/// <param name="bytes">The file.</param>
/// <param name="isUtf8">Whether columns count UTF-8 characters; otherwise they count bytes.</param>
internal sealed unsafe class LineIndex(FileBytes bytes, bool isUtf8)
{
    private const int Stride = 1024;

    // The position at each multiple of the stride.
    private readonly List<Position> _marks = [new Position(1, MarkLength(bytes) == 0 ? 1 : isUtf8 ? 0 : -2)];

    /// <summary>The length of the UTF-8 byte-order mark, or 0.</summary>
    public static int MarkLength(FileBytes bytes) => bytes.Has(0, "\u00EF\u00BB\u00BF") ? 3 : 0;

    public (long Line, long Column) PositionOf(long offset)
    {
        var mark = (int)(offset / Stride);
        fixed (byte* start = bytes)
        {
            Position known;
            lock (_marks)
            {
                for (var last = _marks.Count - 1; last < mark; last++)
                    _marks.Add(Advance(_marks[last], start + ((long)last * Stride), Stride));
                known = _marks[mark];
            }

            var position = Advance(known, start + ((long)mark * Stride), (int)(offset % Stride));
            return (position.Line, Math.Max(position.Column, 1));
        }
    }

    [MethodImpl(Kernel.Hot)]
    private Position Advance(Position from, byte* at, int count)
    {
        var (line, column) = (from.Line, from.Column);
        var lineStart = 0;
        for (var i = 0; i < count; i++)
        {
            while (i + 8 < count && Words.MarkBelow(Words.At(at + i), '\r' + 1) == 0)
                i += 8;
            if (at[i] == '\n' || (at[i] == '\r' && at[i + 1] != '\n'))
                (line, column, lineStart) = (line + 1, 1, i + 1);
        }

        for (var i = lineStart; i < count; i++)
            column += isUtf8 && (at[i] & 0xC0) == 0x80 ? 0 : 1;
        return new Position(line, column);
    }

    private readonly record struct Position(long Line, long Column);
}
