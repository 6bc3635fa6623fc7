namespace StepModules.Part21;

// What validation asks of the text itself.
internal sealed partial class ExchangeFile
{
    public (long Line, long Column) PositionOfHeaderEntity(int index) =>
        _lines.PositionOf(_layout.HeaderEntities[index]);

    /// <summary>The rows with a string of more bytes than a limit, apostrophes included, and its length.</summary>
    public IEnumerable<(int Row, long Length)> StringsLongerThan(int limit)
    {
        var (rows, count) = (_layout.Rows, Count);
        for (var row = 0; row < count; row++)
        {
            var (start, end) = (rows[row].Offset, row + 1 < count ? rows[row + 1].Offset : Bytes.Length);
            if (end - start > limit && LongestStringIn(start, end) is var length && length > limit)
                yield return (row, length);
        }
    }

    // Line breaks are no part of a string, and a doubled apostrophe does not end it.
    private long LongestStringIn(long start, long end)
    {
        var (bytes, longest, length, isInside) = (Bytes, 0L, 0L, false);
        for (var at = start; at < end; at++)
        {
            var next = bytes[at];
            if (next == '\'')
            {
                isInside = !isInside;
                length = isInside && bytes[at - 1] != '\'' ? 1 : length + 1;
                longest = isInside ? longest : Math.Max(longest, length);
            }
            else if (isInside)
            {
                length += next is (byte)'\r' or (byte)'\n' ? 0 : 1;
            }
            else if (next == ';')
            {
                break;
            }
        }

        return longest;
    }
}
