using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// A document's instances: the rows of the file, then those added since. There is no object for a row until it is
/// asked for, and then always the same one.
/// </summary>
internal sealed partial class InstanceStore : Population
{
    private const int PageBits = 10;

    private readonly StepInstance?[]?[] _pages;
    private readonly RecordLayout?[] _layouts;
    private readonly HashSet<int>? _repeats;

    public InstanceStore(StepDocument document, ExchangeFile file, SchemaSet schemas)
    {
        Document = document;
        File = file;
        Schemas = schemas;
        Index = new(this);
        Journal = new(DeclareNewShapes);
        _fileSchema = new(file, schemas);
        _pages = new StepInstance?[]?[(file.Count >> PageBits) + 1];
        _layouts = new RecordLayout?[file.Types.Count];
        _repeats = file.DuplicateRows.Count > 0 ? [.. file.DuplicateRows] : null;
    }

    public StepDocument Document { get; }

    public ExchangeFile File { get; }

    public override SchemaSet Schemas { get; }

    public ReferenceIndex Index { get; }

    public int Count => File.Count - File.DuplicateRows.Count + _added.Count - _removedCount;

    /// <summary>Every instance, in the order of the file.</summary>
    public IEnumerable<StepInstance> All => Live(Enumerable.Range(0, File.Count + _added.Count));

    /// <summary>Whether a row repeats an earlier row's number. It is saved, but nothing can refer to it.</summary>
    public bool IsRepeat(int row) => _repeats?.Contains(row) == true;

    public StepInstance At(int row)
    {
        if (row >= File.Count)
            return _added[row - File.Count];

        ref var pageSlot = ref _pages[row >> PageBits];
        var page = pageSlot ?? Publish(ref pageSlot, new StepInstance?[1 << PageBits]);
        ref var slot = ref page[row & ((1 << PageBits) - 1)];
        return slot ?? Publish(ref slot, new StepInstance(this, row, LayoutOfType(File.TypeAt(row))));
    }

    public StepInstance? Find(long number) => FindEvenIfRemoved(number) is { IsRemoved: false } found ? found : null;

    public StepInstance? FindEvenIfRemoved(long number)
    {
        if (File.RowOf(number) is >= 0 and var row)
            return At(row);
        return _added.Count > 0 && number - _added[0].Number is >= 0 and var index && index < _added.Count
            ? _added[(int)index]
            : null;
    }

    public RecordLayout LayoutOfType(int type) =>
        _layouts[type] ?? Publish(ref _layouts[type], new RecordLayout(File.Types[type], Schemas.Catalog));

    public override IEnumerable<Instance> Extent(EntityDefinition entity) => Where(shape => shape.Is(entity));

    /// <summary>The instances whose shape passes a test, in the order of the file. Edits meanwhile do no harm.</summary>
    public IEnumerable<StepInstance> Where(Func<EntityShape, bool> test)
    {
        var groups = Enumerable.Range(0, File.Types.Count).Where(type => test(LayoutOfType(type).Shape))
            .Select(File.RowsOfType).ToList();
        if (!HasEdits)
            return Live(groups is [var only] ? only : Sorted(groups));

        groups = [.. groups.Select(rows => Array.FindAll(rows, row => !_reshaped.Contains(row)))];
        groups.AddRange(_rowsByNewShape.Where(group => test(group.Key)).Select(group => group.Value.ToArray()));
        return Live(Sorted(groups));
    }

    public override IReadOnlyList<Instance> UsedIn(Instance target, AttributeDefinition attribute) =>
        target is StepInstance instance && instance.Owner == this ? Index.UsedIn(instance, attribute) : [];

    public override IReadOnlyList<Instance> Referrers(Instance target) =>
        target is StepInstance instance && instance.Owner == this ? Index.Referrers(instance) : [];

    private static T Publish<T>(ref T? slot, T created)
        where T : class => Interlocked.CompareExchange(ref slot, created, null) ?? created;

    private static int[] Sorted(List<int[]> groups)
    {
        var rows = new int[groups.Sum(group => group.Length)];
        var filled = 0;
        foreach (var group in groups)
        {
            group.CopyTo(rows, filled);
            filled += group.Length;
        }

        Array.Sort(rows);
        return rows;
    }

    private IEnumerable<StepInstance> Live(IEnumerable<int> rows)
    {
        foreach (var row in rows)
        {
            if (!IsRepeat(row) && At(row) is { IsRemoved: false } instance)
                yield return instance;
        }
    }
}
