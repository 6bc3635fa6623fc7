using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// Reads a file's records, and keeps the last few that have a long list: an edit may ask for one at each of its
/// members. Several threads may read at once.
/// </summary>
internal sealed class LongRecords(ExchangeFile file)
{
    private const int MostKept = 8;

    private volatile (int Row, Record Record)[] _kept = [];

    public Record Read(int row)
    {
        var kept = _kept;
        foreach (var entry in kept)
        {
            if (entry.Row == row)
                return entry.Record;
        }

        var record = file.Read(row);
        if (Array.Exists(record.Parts, part => Array.Exists(part.ParameterArray, IsLong)))
            _kept = [(row, record), .. kept.Take(MostKept - 1)];
        return record;
    }

    private static bool IsLong(Parameter value) =>
        value.Kind == ParameterKind.List && value.ItemArray.Length > Aggregate.LongestShort;
}
