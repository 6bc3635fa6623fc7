using Microsoft.Win32.SafeHandles;

namespace StepModules.Cli.Hosting;

/// <summary>
/// Standard output that fails with an <see cref="IOException"/>, whatever the cause. The console's own stream hides
/// that a pipe's reader has gone, and has other exceptions for a closed descriptor and a limit on a file's size.
/// </summary>
internal sealed class StandardOutput(Stream console, FileStream? pipe) : Stream
{
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static Stream Open()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
            return Console.OpenStandardOutput();

        try
        {
            var descriptor = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            return new StandardOutput(Console.OpenStandardOutput(), descriptor.CanSeek ? null : descriptor);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new StandardOutput(new MemoryStream([], writable: false), null);
        }
    }

    // Only the console's stream can wait for a full pipe that does not block. So the pipe is tried with one byte,
    // which is written whole or not at all, and the console gets the rest.
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
            return;
        try
        {
            console.Write(pipe is not null && TryWrite(pipe, buffer[..1]) ? buffer[1..] : buffer);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or NotSupportedException)
        {
            throw new IOException("it is closed", error);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw new IOException("the file is as large as it may be", error);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static bool TryWrite(FileStream pipe, ReadOnlySpan<byte> one)
    {
        try
        {
            pipe.Write(one);
            return true;
        }
        catch (IOException error) when (error.HResult != BrokenPipe)
        {
            // If the failure lasts, the console reports it.
            return false;
        }
    }
}
