#if NET
namespace StepModules.Part21;

/// <summary>The checksum of zip entries, which <c>ZipArchive</c> reads but does not compare.</summary>
internal static unsafe class Crc32
{
    // Eight tables in a row: table k gives the remainder of a byte that k zero bytes follow.
    private static readonly uint[] Tables = MakeTables();

    public static uint Of(FileBytes bytes)
    {
        var crc = uint.MaxValue;
        fixed (byte* start = bytes)
        fixed (uint* tables = Tables)
        {
            byte* at = start, end = start + bytes.Length;
            for (; end - at >= 8; at += 8)
            {
                var word = Words.At(at) ^ crc;
                crc = 0;
                for (var k = 7; k >= 0; k--, word >>= 8)
                    crc ^= tables[(k * 256) + (byte)word];
            }

            for (; at < end; at++)
                crc = (crc >> 8) ^ tables[(byte)(crc ^ *at)];
        }

        return ~crc;
    }

    private static uint[] MakeTables()
    {
        var tables = new uint[8 * 256];
        for (var i = 0; i < tables.Length; i++)
        {
            var remainder = i < 256 ? (uint)i : tables[i - 256];
            for (var bit = 0; bit < 8; bit++)
                remainder = (remainder >> 1) ^ (remainder % 2 * 0xEDB88320);
            tables[i] = remainder;
        }

        return tables;
    }
}
#endif
