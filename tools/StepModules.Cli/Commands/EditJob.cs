using System.CommandLine;
using StepModules.Cli.Files;

namespace StepModules.Cli.Commands;

/// <summary>One file of an editing command.</summary>
/// <param name="Source">What is read.</param>
/// <param name="Target">What is written; null in a dry run.</param>
/// <param name="IsInFolder">Whether the call named the target's folder, which is then made if it is missing.</param>
internal sealed record EditJob(string Source, string? Target, bool IsInFolder = false)
{
    /// <summary>The jobs of a call, and whether it may stand for several files.</summary>
    public static (List<EditJob> Jobs, bool IsBatch) Plan(ParseResult call)
    {
        var (isInPlace, isDry) = (call.Has("--in-place"), call.Has("--dry-run"));
        if (call.Has("--output") ? isInPlace : !isInPlace && !isDry)
            throw Mistakes.Of(
                call, isInPlace ? "give either --output or --in-place" : "'--output' is required, or --in-place");

        var paths = Array.ConvertAll(call.Texts("FILE"), path => Mistakes.CheckPath(call, path));
        var output = call.Has("--output") ? call.Path("--output") : null;
        var files = paths.SelectMany(path => FileFinder.Expand([path]), (path, file) => (Given: path, File: file))
            .DistinctBy(found => Path.GetFullPath(found.File)).ToList();
        var isBatch = paths.Length > 1 || files[0].File != paths[0];

        // It may be a value that has lost its option, and then no file must be changed.
        if (files.Skip(1).FirstOrDefault(found => !File.Exists(found.File)).File is { } stray)
            throw Mistakes.Of(call, $"'{stray}' is one argument too many, or a file that is missing");
        var isInFolder = output is not null && (isBatch || Path.EndsInDirectorySeparator(output));
        if ((isInPlace || isInFolder) && paths.Contains(DocumentFiles.StandardStream))
            throw Mistakes.Of(call, "standard input has no name, so give --output a file");
        if (isInFolder && (output == DocumentFiles.StandardStream || File.Exists(output) ||
            (DocumentFiles.FormatOf(output!) is not null && !Directory.Exists(output))))
        {
            throw Mistakes.Of(call, "for several files, --output must be a folder");
        }

        var jobs = files.ConvertAll(found => new EditJob(
            found.File, isInFolder ? Path.Combine(output!, NameWithin(found.Given, found.File)) : output ?? found.File,
            isInFolder));
        RefuseClashes(jobs);
        return (isDry ? jobs.ConvertAll(job => job with { Target = null }) : jobs, isBatch);
    }

    public void MakeFolder()
    {
        try
        {
            if (IsInFolder)
                Directory.CreateDirectory(Path.GetDirectoryName(Target)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"cannot write {Target}: {error.Message}");
        }
    }

    private static string NameWithin(string given, string file) =>
        Directory.Exists(given) ? Path.GetRelativePath(given, file) : Path.GetFileName(file);

    private static void RefuseClashes(List<EditJob> jobs)
    {
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var users = jobs.SelectMany(job => new[] { job.Source, job.Target! }, (job, path) => (job.Source, Path: path))
            .GroupBy(use => Path.GetFullPath(use.Path), comparer)
            .Select(uses => uses.DistinctBy(use => use.Source).ToList());
        if (users.FirstOrDefault(uses => uses.Count > 1) is [var first, var second, ..])
            throw new UnusableException($"{first.Source} and {second.Source} would both end up as {second.Path}");
    }
}
