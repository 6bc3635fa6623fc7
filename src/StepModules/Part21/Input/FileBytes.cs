using System.Runtime.InteropServices;

namespace StepModules.Part21;

/// <summary>
/// A file's bytes in one piece of managed memory, which may exceed 2 GiB. Zeros follow them, so that a scan may look
/// a little past the end. Pin it with <c>fixed</c>.
/// </summary>
internal sealed unsafe class FileBytes
{
    /// <summary>The most that one read or write moves, and so how often cancellation is noticed.</summary>
    public const int Piece = 1 << 20;

    private const int Padding = 256;

    private readonly Row[] _store;

    /// <summary>Makes room whose content is undefined until it is written.</summary>
    public FileBytes(long length)
    {
        // An array is limited in elements, not in bytes.
        var elements = ((length + Padding) / sizeof(Row)) + 1;
#if NET
        RowRoom = (int)Math.Max(Math.Min(length / Row.FewBytesPerRecord, Array.MaxLength - elements), 0);
#endif
        _store = Arrays.Uninitialized<Row>(checked((int)(RowRoom + elements)));
        CutTo(length);
    }

    /// <summary>
    /// The first <see cref="RowRoom"/> elements are free for the index. The collector recycles one large array
    /// between loads, but hands a second, smaller one back to the system, and its page faults cost more than the scan.
    /// </summary>
    public Row[] Store => _store;

    public int RowRoom { get; }

    public long Length { get; private set; }

    public byte this[long offset]
    {
        get
        {
            fixed (byte* start = this)
                return (ulong)offset < (ulong)Length ? start[offset] : (byte)0;
        }
    }

    public static FileBytes Of(byte[] content)
    {
        var bytes = new FileBytes(content.Length);
        bytes.CopyFrom(content, content.Length, 0);
        return bytes;
    }

    public ref byte GetPinnableReference()
    {
        // The collector tracks a reference into the array, also once the array is no longer pinned.
        fixed (Row* first = &_store[RowRoom])
            return ref *(byte*)first;
    }

    public void CutTo(long length)
    {
        Length = length;
        fixed (byte* start = this)
        {
            for (var i = 0; i < Padding; i++)
                start[length + i] = 0;
        }
    }

    /// <summary>Whether these bytes, a character each, stand at the offset.</summary>
    public bool Has(long offset, string signature)
    {
        for (var i = 0; i < signature.Length; i++)
        {
            if (offset + i >= Length || this[offset + i] != signature[i])
                return false;
        }

        return true;
    }

    public void CopyFrom(byte[] source, int count, long offset)
    {
        fixed (byte* start = this)
            Marshal.Copy(source, 0, (IntPtr)(start + offset), count);
    }

    public void CopyTo(long offset, byte[] target, int index, int count)
    {
        fixed (byte* start = this)
            Marshal.Copy((IntPtr)(start + offset), target, index, count);
    }

#if NET
    /// <summary>Fills the room from a file, on several threads; false if the file has shrunk meanwhile.</summary>
    public bool TryFill(FileStream file, int threads, Action<long> onPiece)
    {
        const int part = 4 * Piece;
        var (handle, origin, caller) = (file.SafeFileHandle, file.Position, Environment.CurrentManagedThreadId);
        var isWhole = true;
        WorkerThreads.Share(threads, (int)((Length + part - 1) / part), i =>
        {
            var (done, end) = ((long)i * part, Math.Min((i + 1L) * part, Length));
            if (Environment.CurrentManagedThreadId == caller)
                onPiece(done);
            fixed (byte* start = this)
            {
                for (var count = 1; done < end && count > 0; done += count)
                    count = RandomAccess.Read(handle, new Span<byte>(start + done, (int)(end - done)), origin + done);
            }

            if (done < end)
                isWhole = false;
        });
        file.Position = origin + (isWhole ? Length : 0);
        return isWhole;
    }
#endif

    /// <summary>Fills the room from a stream, and shrinks if the stream ends sooner.</summary>
    public void Fill(Stream stream, Action<long> onPiece)
    {
#if !NET
        var buffer = new byte[Math.Min(Length, 1 << 16)];
#endif
        for (long done = 0; done < Length;)
        {
            onPiece(done);
#if NET
            int count;
            fixed (byte* start = this)
                count = stream.Read(new Span<byte>(start + done, (int)Math.Min(Length - done, Piece)));
#else
            var count = stream.Read(buffer, 0, (int)Math.Min(Length - done, buffer.Length));
            CopyFrom(buffer, count, done);
#endif
            done += count;
            if (count == 0)
                CutTo(done);
        }
    }

    /// <summary>Lends the bytes as a stream that can seek.</summary>
    public T Read<T>(Func<Stream, T> read)
    {
        fixed (byte* start = this)
        {
            using var stream = new UnmanagedMemoryStream(start, Length);
            return read(stream);
        }
    }
}
