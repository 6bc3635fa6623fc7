using StepModules.Part21;

namespace StepModules;

/// <summary>
/// Opens files within one folder and those below it, even where links lead elsewhere, and never a URL. A name is taken
/// from the referring file's folder, with either kind of slash and in any letter case. If that finds nothing, its
/// leading folders are dropped one by one, so <c>C:\work\parts\Bolt.STP</c> finds <c>parts/bolt.stp</c>.
/// </summary>
/// <param name="folder">The folder; usually that of the top file.</param>
/// <param name="options">How to read the files.</param>
/// <param name="cancellation">Stops the reading.</param>
public sealed class FolderResolver(
    string folder, StepLoadOptions? options = null, CancellationToken cancellation = default)
    : IFileResolver
{
    private readonly string _folder = RealPath.Of(folder ?? throw new ArgumentNullException(nameof(folder))).Path;
    private readonly Dictionary<string, StepDocument> _documents = [];
    private readonly Dictionary<StepDocument, string> _folders = [];
    private readonly Dictionary<string, ILookup<string, string>> _entries = [];

    /// <inheritdoc/>
    public StepDocument? Resolve(string name, StepDocument referrer)
    {
        _ = name ?? throw new ArgumentNullException(nameof(name));
        var start = FolderOf(referrer ?? throw new ArgumentNullException(nameof(referrer)));
        if (name.IndexOf("://", StringComparison.Ordinal) > 1 &&
            !name.StartsWith("file:", StringComparison.OrdinalIgnoreCase))
            throw new IOException("it is a URL, and those are never fetched");

        var steps = name.Trim().Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var tails = Enumerable.Range(0, steps.Length).Select(skipped => steps.Skip(skipped));
        var path = tails.Select(tail => Find(start, tail)).Concat(tails.Select(tail => Find(_folder, tail)))
            .FirstOrDefault(found => found is not null) ??
            throw new FileNotFoundException($"there is no such file within {_folder}");
        if (_documents.TryGetValue(path, out var known))
            return known;

        // A pipe or a device has no length either, and reading it might never end.
        var document = new FileInfo(path).Length > 0
            ? StepDocument.Load(path, options, cancellation)
            : throw new IOException("it is empty");
        (_documents[path], _folders[document]) = (document, Path.GetDirectoryName(path)!);
        return document;
    }

    private string FolderOf(StepDocument referrer)
    {
        if (_folders.TryGetValue(referrer, out var known))
            return known;
        if (!File.Exists(referrer.FileName))
            return _folders[referrer] = _folder;

        var path = RealPath.Of(referrer.FileName).Path;
        _documents.TryAdd(path, referrer);
        return _folders[referrer] = RealPath.Of(Path.GetDirectoryName(Path.GetFullPath(referrer.FileName))!).Path;
    }

    // Each step is looked up among a folder's entries, so no text from a file ever reaches the system as a path.
    private string? Find(string start, IEnumerable<string> steps)
    {
        var at = start;
        foreach (var step in steps.Where(step => step != "."))
        {
            var next = step == ".." ? Path.GetDirectoryName(at)
                : IsInside(at) ? EntriesOf(at)[step].OrderBy(entry => Path.GetFileName(entry) != step).FirstOrDefault()
                : IsWithin(_folder, at) ? StepTowardsFolder(at, step)
                : null;
            if (next is null)
                return null;
            at = RealPath.Of(next).Path;
        }

        return IsInside(at) && File.Exists(at) ? at : null;
    }

    private string? StepTowardsFolder(string above, string step) =>
        _folder.Substring(above.Length)
            .Split([Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)[0] is var name &&
        string.Equals(name, step, StringComparison.OrdinalIgnoreCase)
            ? Path.Combine(above, name)
            : null;

    private ILookup<string, string> EntriesOf(string path) => _entries.TryGetValue(path, out var known)
        ? known
        : _entries[path] = (Directory.Exists(path) ? Directory.GetFileSystemEntries(path) : [])
            .OrderBy(entry => entry, StringComparer.Ordinal)
            .ToLookup(entry => Path.GetFileName(entry), StringComparer.OrdinalIgnoreCase);

    private bool IsInside(string path) => IsWithin(path, _folder);

    private static bool IsWithin(string path, string outer) => (path + Path.DirectorySeparatorChar).StartsWith(
        outer.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
        RealPath.IsWindows ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
}
