using Microsoft.Win32.SafeHandles;

namespace StepModules.Cli.Hosting;

/// <summary>Standard output that fails once its reader has gone, which the console's own stream hides.</summary>
internal sealed class StandardOutput(Stream console, FileStream pipe) : Stream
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
        var console = Console.OpenStandardOutput();
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
            return console;

        var descriptor = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return descriptor.CanSeek ? console : new StandardOutput(console, descriptor);
    }

    // Only the console's stream can wait for a full pipe that does not block. So the pipe is tried with one byte,
    // which is written whole or not at all, and the console gets the rest.
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
            return;
        try
        {
            pipe.Write(buffer[..1]);
            buffer = buffer[1..];
        }
        catch (IOException error) when (error.HResult != BrokenPipe)
        {
            // If the failure lasts, the console reports it.
        }

        console.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
