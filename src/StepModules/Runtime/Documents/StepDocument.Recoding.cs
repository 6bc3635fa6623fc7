using StepModules.Part21;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// Has saving write all text that is in a code page, or in UTF-8, with the standard's escapes. Only the records
    /// that hold such text change. That settles what the text says, so a guess will not do: load a file in a code page
    /// with <see cref="StepLoadOptions.Encoding"/>.
    /// </summary>
    /// <returns>How many records and header entities hold such text.</returns>
    /// <exception cref="StepEditException">
    /// The code page was not named, or one of them is broken or is not in it. Nothing was changed.
    /// </exception>
    public int Recode()
    {
        if (Store.File.IsCodePageGuessed)
            throw new StepEditException($"{FileName}: recoding would make a guess permanent; {StringChecker.Advice}");

        var (file, before) = (Store.File, Store.File.RecodedRows);
        var (rows, entities) =
            (file.UnescapedRows.ToList(), file.UnescapedHeaderEntities.Select(i => Header.Entities[i]).ToList());
        foreach (var row in rows)
        {
            if ((file.Read(row).Fault ?? Unreadable(file.Read(row).Parts)) is { } fault)
                throw new StepEditException(
                    $"{FileName}({file.PositionOf(row).Line}): the record cannot be recoded: {fault}");
        }

        if (Unreadable(entities) is { } reason)
            throw new StepEditException($"{FileName}: the header cannot be recoded: {reason}");

        Edit(() =>
        {
            file.RecodedRows = rows;
            Store.Journal.OnRollback(() => file.RecodedRows = before);
            Store.Journal.Step?.Note(() => file.RecodedRows = before, () => file.RecodedRows = rows);
        });
        return rows.Count + entities.Count;

        static string? Unreadable(IEnumerable<RecordPart> parts) =>
            ExchangeFile.TextsOf(parts).Any(text => text.Contains('\uFFFD'))
            ? "it has bytes that are no text in this encoding; set StepLoadOptions.Encoding"
            : null;
    }
}
