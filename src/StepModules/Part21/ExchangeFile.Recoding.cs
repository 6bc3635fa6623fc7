namespace StepModules.Part21;

// Saving with standard escapes in place of the bytes of a code page.
internal sealed partial class ExchangeFile
{
    /// <summary>The rows to write anew, ascending; null to spell every string as the file does.</summary>
    public List<int>? RecodedRows { get; set; }

    /// <summary>The places of the header entities that have unescaped text.</summary>
    public IEnumerable<int> UnescapedHeaderEntities =>
        Enumerable.Range(0, Header.Entities.Count)
            .Where(i => HasHighByte(_layout.HeaderEntities[i]) && HasWideText([Header.Entities[i]]));

    /// <summary>The rows that have unescaped text, or may have, as they are broken.</summary>
    public IEnumerable<int> UnescapedRows => Enumerable.Range(0, Count)
        .Where(row => HasHighByte(RowAt(row).Offset) && Read(row) is var record
            && (record.Fault is not null || HasWideText(record.Parts)));

    public static IEnumerable<string> TextsOf(IEnumerable<RecordPart> parts) =>
        parts.SelectMany(part => part.ParameterArray).SelectMany(TextsOf);

    private static IEnumerable<string> TextsOf(Parameter value) => value.Kind switch
    {
        ParameterKind.String => [value.Text],
        ParameterKind.List => value.ItemArray.SelectMany(TextsOf),
        ParameterKind.Typed => TextsOf(value.Inner),
        _ => [],
    };

    private static bool HasWideText(RecordPart[] parts) =>
        TextsOf(parts).Any(text => text.Any(c => c > sbyte.MaxValue));

    private bool HasHighByte(long offset)
    {
        for (var end = FileOutline.EndOf(Bytes, offset); offset < end; offset++)
        {
            if (Bytes[offset] > sbyte.MaxValue)
                return true;
        }

        return false;
    }

    private IEnumerable<(int Row, Record? Replacement)> WithRecoded(
        IEnumerable<(int Row, Record? Replacement)> changed) => RecodedRows is null
        ? changed
        : changed.Concat(RecodedRows.Select(row => (Row: row, Replacement: (Record?)Read(row))))
            .GroupBy(change => change.Row, (_, same) => same.First()).OrderBy(change => change.Row);

    private List<HeaderChange> ChangedHeaderEntities()
    {
        var changed = Header.Changed.ToList();
        var others = RecodedRows is null
            ? []
            : UnescapedHeaderEntities.Except(changed.Where(one => !one.IsNew).Select(one => one.Index));
        foreach (var index in others.ToList())
            changed.Add(new(index, IsNew: false, Header.Entities[index]));
        return changed;
    }
}
