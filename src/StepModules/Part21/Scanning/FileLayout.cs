namespace StepModules.Part21;

/// <summary>What the scan found in a file, and where.</summary>
internal sealed class FileLayout
{
    /// <summary>Where each header entity starts.</summary>
    public List<long> HeaderEntities { get; } = [];

    /// <summary>Where a missing header entity would go.</summary>
    public long HeaderEnd { get; set; }

    /// <summary>Where new instances go.</summary>
    public long DataEnd { get; set; }

    /// <summary>
    /// Where each data section's <c>DATA</c> starts, or -1 if it has none, and where its last record may go.
    /// </summary>
    public List<(long Opening, long End)> Sections { get; } = [];

    public bool HasDataSection { get; set; }

    /// <summary>Whether the file was salvaged: nothing after <see cref="DataEnd"/> is then of use.</summary>
    public bool IsCut { get; set; }

    public bool IsSigned { get; set; }

    /// <summary>Whether some string is not UTF-8.</summary>
    public bool UsesCodePage { get; set; }

    /// <summary>The code page that was named or guessed; null for windows-1252.</summary>
    public System.Text.Encoding? CodePage { get; set; }

    /// <summary>The instance numbers that the reference section places in other files.</summary>
    public HashSet<long>? External { get; set; }

    /// <summary>The instance numbers that the anchor section offers to other files.</summary>
    public HashSet<long>? Anchored { get; set; }

    /// <summary>Only the first <see cref="Count"/> are rows.</summary>
    public Row[] Rows { get; set; } = [];

    public int Count { get; set; }

    public long MaxNumber { get; set; }

    public RecordType[] Types { get; set; } = [];
}
