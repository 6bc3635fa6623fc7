namespace StepModules.Part21;

/// <summary>
/// Keeps what a save writes, so that it can be sent later, and whatever happens to the document meanwhile. Long
/// stretches of the loaded file are referred to rather than copied.
/// </summary>
internal sealed class PreparedOutput(FileBytes loaded) : Stream
{
    private const int BufferSize = 1 << 16;

    // A piece has bytes of its own, or else lies in the loaded file.
    private readonly List<(byte[]? Bytes, long Offset, long Length)> _pieces = [];
    private long _length;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => _length;

    public override long Position
    {
        get => _length;
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        var bytes = new byte[count];
        Array.Copy(buffer, offset, bytes, 0, count);
        _pieces.Add((bytes, 0, count));
        _length += count;
    }

    public void WriteLoaded(long offset, long length)
    {
        _pieces.Add((null, offset, length));
        _length += length;
    }

    public void SendTo(Stream target, IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        foreach (var (bytes, count) in Blocks(progress, cancellation))
            target.Write(bytes, 0, count);
        target.Flush();
    }

    public async Task SendToAsync(Stream target, IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        foreach (var (bytes, count) in Blocks(progress, cancellation))
        {
#if NET
            await target.WriteAsync(bytes.AsMemory(0, count), cancellation).ConfigureAwait(false);
#else
            await target.WriteAsync(bytes, 0, count, cancellation).ConfigureAwait(false);
#endif
        }

        await target.FlushAsync(cancellation).ConfigureAwait(false);
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>Each block must be written before the next is asked for.</summary>
    private IEnumerable<(byte[] Bytes, int Count)> Blocks(
        IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        var (buffer, sent, reported) = (new byte[BufferSize], 0L, 0L);
        foreach (var (bytes, offset, length) in _pieces)
        {
            for (long done = 0; done < length;)
            {
                cancellation.ThrowIfCancellationRequested();
                if (sent - reported >= FileBytes.Piece)
                    progress?.Report(new StepProgress(reported = sent, _length));
                var count = bytes?.Length ?? (int)Math.Min(length - done, BufferSize);
                if (bytes is null)
                    loaded.CopyTo(offset + done, buffer, 0, count);
                yield return (bytes ?? buffer, count);
                (done, sent) = (done + count, sent + count);
            }
        }

        progress?.Report(new StepProgress(_length, _length));
    }
}
