using System.IO.Compression;

namespace StepModules.Part21;

/// <summary>The gzip or zip wrapping of a file.</summary>
internal sealed class Archive
{
    // A larger file is expanded twice, first only to measure it, so that a bomb is refused before it takes memory.
    private const long MostKeptUnmeasured = 128 << 20;

    // Edition 3's name for the main file of an archive.
    private const string RootName = "ISO-10303.p21";

    // An update holds the entry in one array.
    private const long LongestUpdated = 512 << 20;

    // The whole zip file, whose other entries and comments saving must not lose.
    private FileBytes? _zip;
    private int _entryIndex;
    private long _entryLength;

    public bool IsGzip { get; private init; }

    /// <summary>Replaces compressed bytes by their content; gives null for any others.</summary>
    public static Archive? Unpack(ref FileBytes bytes, Loading loading)
    {
        var isGzip = bytes.Has(0, "\u001F\u008B");
        if (!isGzip && !bytes.Has(0, "PK\u0003\u0004") && !bytes.Has(0, "PK\u0005\u0006"))
            return null;
        var archive = new Archive { IsGzip = isGzip };
        bytes = archive.Expand(bytes, loading);

        // A gzip stream that is cut short just ends early.
        return bytes.Length == 0 && isGzip ? throw loading.Refusal("the gzip archive is empty or truncated") : archive;
    }

    public static void WriteGzip(Stream target, Action<Stream> write)
    {
        using var gzip = new GZipStream(target, CompressionLevel.Optimal, leaveOpen: true);
        write(gzip);
    }

    /// <summary>Writes a zip file that has the entries of the loaded one, if there was one.</summary>
    public static void WriteZip(Stream target, Archive? loaded, string entryName, Action<Stream> write)
    {
        if (loaded is { _zip: not null, _entryLength: < LongestUpdated } && target is { CanRead: true, CanSeek: true })
        {
            loaded.Update(target, write);
            return;
        }

        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        if (loaded?._zip is not { } original)
        {
            using var only = zip.CreateEntry(entryName).Open();
            write(only);
            return;
        }

        original.Read(stream =>
        {
            using var source = new ZipArchive(stream, ZipArchiveMode.Read);
            for (var i = 0; i < source.Entries.Count; i++)
                CopyEntry(source.Entries[i], zip, i == loaded._entryIndex ? write : null);
            return zip;
        });
    }

    private static void CopyEntry(ZipArchiveEntry entry, ZipArchive zip, Action<Stream>? replace)
    {
        var copy = zip.CreateEntry(entry.FullName);
        if (replace is null)
            copy.LastWriteTime = entry.LastWriteTime;
        using var target = copy.Open();
        using var content = entry.Open();
        (replace ?? content.CopyTo)(target);
    }

    private static FileBytes Inflate(Func<Stream> open, Loading loading)
    {
        var limit = loading.Options.MaxDecompressedSize;
        var pieces = new PieceList(MostKeptUnmeasured);
        using (var stream = open())
        {
            while (pieces.ReadFrom(stream))
            {
                loading.Cancellation.ThrowIfCancellationRequested();
                if (pieces.Length > limit)
                {
                    throw loading.Refusal(FormattableString.Invariant(
                        $"the file expands past the limit of {limit} bytes (StepLoadOptions.MaxDecompressedSize)"));
                }
            }
        }

        if (pieces.Join() is { } joined)
            return joined;
        var bytes = new FileBytes(pieces.Length);
        using var again = open();
        bytes.Fill(again, _ => loading.Cancellation.ThrowIfCancellationRequested());
        return bytes;
    }

    private static ZipArchiveEntry ChooseEntry(ZipArchive zip, Loading loading)
    {
        // macOS adds a "._" twin of each file.
        var files = zip.Entries
            .Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal))
            .ToList();
        if (files.Find(entry => entry.FullName.Equals(RootName, StringComparison.OrdinalIgnoreCase)) is { } root)
            return root;
        var candidates = files.Count == 1 ? files : files.FindAll(entry => HasStepExtension(entry.Name));
        if (candidates.Count == 0)
            throw loading.Refusal(files.Count == 0 ? "the zip archive is empty" : "the zip archive holds no STEP file");
        if (candidates.Count > 1)
        {
            var name = Parameter.FromString(candidates[0].FullName);
            var message = $"the zip archive holds several STEP files; only the first, {name}, is read";
            loading.Log.Add(WarningCodes.SeveralFiles, message, FaultLog.Nowhere);
        }

        return candidates[0];
    }

    private static bool HasStepExtension(string name) =>
        name.Substring(name.LastIndexOf('.') + 1).ToUpperInvariant() is "STP" or "STEP" or "P21";

    // Unlike a copy of each entry, this keeps their bytes, attributes and comments, and names in any code page.
    private void Update(Stream target, Action<Stream> write)
    {
        _zip!.Read(stream =>
        {
            stream.CopyTo(target);
            return stream;
        });
        using var zip = new ZipArchive(target, ZipArchiveMode.Update, leaveOpen: true);
        var entry = zip.Entries[_entryIndex];
        entry.LastWriteTime = DateTimeOffset.Now;
        using var content = entry.Open();
        content.SetLength(0);
        write(content);
    }

    private FileBytes Expand(FileBytes packed, Loading loading)
    {
        try
        {
            return packed.Read(stream => IsGzip ? ExpandGzip(stream, loading) : ExpandZip(stream, packed, loading));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException
            or ArgumentException)
        {
            // The bytes are in memory, so even an I/O error is the archive's fault: a seek to where it points.
            var kind = IsGzip ? "gzip" : "zip";
            throw loading.Refusal($"the {kind} archive is truncated, damaged or encrypted: {error.Message}", error);
        }
    }

    private static FileBytes ExpandGzip(Stream packed, Loading loading) => Inflate(
        () =>
        {
            packed.Position = 0;
            return new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        },
        loading);

    private FileBytes ExpandZip(Stream stream, FileBytes packed, Loading loading)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var entry = ChooseEntry(zip, loading);
        (_zip, _entryIndex, _entryLength) = (packed, zip.Entries.IndexOf(entry), entry.Length);
        var content = Inflate(entry.Open, loading);
#if NET
        if (Crc32.Of(content) != entry.Crc32)
            throw new InvalidDataException("Its checksum does not match.");
#endif
        return content;
    }
}
