using StepModules.Part21;
using Record = StepModules.Part21.Record;

namespace StepModules.Tests.Part21;

internal sealed class Edits : IFileEdits
{
    public List<(int Row, Record? Replacement)> Changed { get; } = [];

    public List<(long Number, Record Record)> Added { get; } = [];

    IEnumerable<(int Row, Record? Replacement)> IFileEdits.Changed => Changed;

    IEnumerable<(long Number, Record Record)> IFileEdits.Added => Added;

    public int Fit(string schema, string entity) => 0;
}
