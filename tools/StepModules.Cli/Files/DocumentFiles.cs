using StepModules.Cli.Hosting;
using StepModules.Json;

namespace StepModules.Cli.Files;

/// <summary>Loads and saves documents, and says in the user's words why the system would not.</summary>
internal static class DocumentFiles
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    public static string NameOf(string path) => path == StandardStream ? "stdin" : path;

    /// <summary>The format that a path's extension stands for, if any.</summary>
    public static FileFormat? FormatOf(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? FileFormat.Json
        : FileFinder.HasStepExtension(path) ? FileFormat.Step
        : null;

    /// <summary>Runs all the work on one file, so that a lack of memory names the file.</summary>
    public static void WorkOn(string path, Action work)
    {
        try
        {
            work();
        }
        catch (OutOfMemoryException)
        {
            throw new UnusableException($"{NameOf(path)}: there is not enough memory for this file");
        }
    }

    public static StepDocument Load(string path, StepLoadOptions options, Terminal terminal, FileFormat? format = null)
    {
        var isJson = (format ?? FormatOf(path)) == FileFormat.Json;
        var cancellation = terminal.Cancellation;
        using var progress = terminal.StartProgress("Reading", NameOf(path));
        (options.FileName, options.Progress) = (NameOf(path), progress);
        try
        {
            if (path != StandardStream)
            {
                return isJson
                    ? StepJson.Load(path, options, cancellation)
                    : StepDocument.Load(path, options, cancellation);
            }

            // A read from a terminal or an idle pipe cannot be cancelled, so it is left behind on its own thread.
            return Task.Run(() => Load(terminal.OpenInput(), isJson, options, cancellation))
                .WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"{NameOf(path)}: {Reason(error, path, "there is no such file")}");
        }
    }

    /// <summary>Replaces a file in one step, or not at all.</summary>
    public static void Save(StepDocument document, string path, FileFormat format, Terminal terminal)
    {
        var cancellation = terminal.Cancellation;
        cancellation.ThrowIfCancellationRequested();
        if (path == StandardStream)
        {
            Save(document, terminal.Output, format, cancellation);
            return;
        }

        using var progress = terminal.StartProgress("Writing", path);
        try
        {
            if (format == FileFormat.Step)
                document.Save(path, progress, cancellation);
            else if (format == FileFormat.Json)
                StepJson.Save(document, path, progress, cancellation);
            else
                StepJson.SaveArm(document, path, cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"cannot write {path}: {Reason(error, path, "its folder does not exist")}");
        }
    }

    private static StepDocument Load(
        Stream input, bool isJson, StepLoadOptions options, CancellationToken cancellation) =>
        isJson ? StepJson.Load(input, options, cancellation) : StepDocument.Load(input, options, cancellation);

    private static void Save(StepDocument document, Stream output, FileFormat format, CancellationToken cancellation)
    {
        if (format == FileFormat.Step)
            document.Save(output, null, cancellation);
        else if (format == FileFormat.Json)
            StepJson.Save(document, output, null, cancellation);
        else
            StepJson.SaveArm(document, output, cancellation);
    }

    private static string Reason(Exception error, string path, string whenMissing) => error switch
    {
        _ when Directory.Exists(path) => "it is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException => whenMissing,
        UnauthorizedAccessException => "permission is denied",
        _ => error.Message,
    };
}

internal enum FileFormat
{
    Step,
    Json,

    /// <summary>The JSON of the ARM objects alone. It is read as <see cref="Json"/> is.</summary>
    ArmJson,
}
