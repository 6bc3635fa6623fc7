using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace StepModules.Generator;

/// <summary>Turns DOT into pictures with Graphviz.</summary>
/// <param name="program">The name or path of <c>dot</c>.</param>
/// <param name="warnings">Receives what <c>dot</c> has to say about a picture that it could draw.</param>
internal sealed class Graphviz(string program, TextWriter warnings)
{
    /// <summary>The content of a file in a format that <c>dot -T</c> knows.</summary>
    /// <exception cref="IOException">Graphviz is missing or has failed.</exception>
    public byte[] Render(string dot, string format)
    {
        using var process = Start(format);
        using var picture = new MemoryStream();
        var (reading, complaint) =
            (process.StandardOutput.BaseStream.CopyToAsync(picture), process.StandardError.ReadToEndAsync());
        var isRead = Feed(process, dot);
        Task.WaitAll(reading, complaint);
        process.WaitForExit();
        if (process.ExitCode != 0 || !isRead || picture.Length == 0)
            throw new IOException($"'{program}' drew nothing (status {process.ExitCode}). {complaint.Result}".Trim());
        warnings.Write(complaint.Result);
        return picture.ToArray();
    }

    // If it stops reading, its own message says more than the broken pipe does.
    private static bool Feed(Process process, string dot)
    {
        try
        {
            using var input = process.StandardInput.BaseStream;
            input.Write(Encoding.UTF8.GetBytes(dot));
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private Process Start(string format)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, ["-T" + format])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            throw new IOException(
                $"Cannot run '{program}', which draws .{format} files. Install Graphviz, or give its path with --dot.",
                exception);
        }
    }
}
