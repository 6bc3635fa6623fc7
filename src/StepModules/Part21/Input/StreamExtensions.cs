namespace StepModules.Part21;

internal static class StreamExtensions
{
    /// <summary>Reads by the overload that streams implement first on this platform.</summary>
#if NET
    public static ValueTask<int> ReadSomeAsync(
        this Stream stream, byte[] buffer, int offset, int count, CancellationToken cancellation) =>
        stream.ReadAsync(buffer.AsMemory(offset, count), cancellation);
#else
    public static Task<int> ReadSomeAsync(
        this Stream stream, byte[] buffer, int offset, int count, CancellationToken cancellation) =>
        stream.ReadAsync(buffer, offset, count, cancellation);
#endif
}
