#if NET
using System.Runtime.Intrinsics.X86;

namespace StepModules.Part21;

internal sealed partial class ExchangeFile
{
    /// <summary>
    /// Keeps the processor's cache ahead of a pass that goes from one row to another nearby. What a record refers to
    /// mostly lies near it, and waiting for each in turn takes longer than fetching all.
    /// </summary>
    public unsafe void FetchAhead(int lastRow, int row)
    {
        const int rowsAhead = 1024, largestGap = 256, cacheLine = 64;
        var (first, end) = (lastRow + rowsAhead, row + rowsAhead);
        if (!Sse.IsSupported || row - lastRow is <= 0 or > largestGap || end >= Count)
            return;

        fixed (byte* start = Bytes)
        fixed (Row* rows = _layout.Rows)
        {
            for (var at = start + rows[first].Offset; at < start + rows[end].Offset; at += cacheLine)
                Sse.Prefetch1(at);
            for (var at = rows + first; at < rows + end; at += cacheLine / sizeof(Row))
                Sse.Prefetch1(at);
        }
    }
}
#endif
