using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// A document's instances: the rows of the file, then those added since. There is no object for a row until it is
/// asked for, and then always the same one.
/// </summary>
internal sealed partial class InstanceStore : Population
{
    private readonly InstancePages _pages;
    private readonly RecordLayout?[] _layouts;
    private readonly HashSet<int>? _repeats;
    private readonly HashSet<long>? _repeatedNumbers;
    private LongRecords? _records;

    public InstanceStore(StepDocument document, ExchangeFile file, SchemaSet schemas)
    {
        Document = document;
        File = file;
        Schemas = schemas;
        Origin = this;
        Index = new(this);
        Journal = new(RefuseIfMirror, Commit);
        _fileSchema = new(file, schemas);
        _pages = new(file.Count);
        _layouts = new RecordLayout?[file.Types.Count];
        _repeats = file.DuplicateRows.Count > 0 ? [.. file.DuplicateRows] : null;
        _repeatedNumbers = _repeats is null ? null : [.. _repeats.Select(file.NumberAt)];
    }

    public StepDocument Document { get; }

    public ExchangeFile File { get; }

    public override SchemaSet Schemas { get; }

    public ReferenceIndex Index { get; }

    public LongRecords Records => _records ??= new(File);

    public int Count => RowCount - File.DuplicateRows.Count - Origin._removedCount;

    /// <summary>How many rows there are, with the repeated and the removed.</summary>
    public int RowCount => File.Count + Origin._added.Count;

    /// <summary>Every instance, in the order of the file.</summary>
    public IEnumerable<StepInstance> All => Live(Enumerable.Range(0, RowCount));

    /// <summary>Whether a row repeats an earlier row's number. It is saved, but nothing can refer to it.</summary>
    public bool IsRepeat(int row) => _repeats?.Contains(row) == true;

    public StepInstance At(int row)
    {
        if (row >= File.Count)
            return IsMirror ? ReflectAddition(row) : _added[row - File.Count];
        return _pages.Find(row) ?? _pages.Add(row, Create(row));
    }

    public StepInstance? LiveAt(int row) => !IsRepeat(row) && At(row) is { IsRemoved: false } found ? found : null;

    /// <summary>The row's object, if it has one yet. Every new or edited row has.</summary>
    public StepInstance? Existing(int row) => row >= File.Count ? At(row) : _pages.Find(row);

    public StepInstance? Find(long number) => FindEvenIfRemoved(number) is { IsRemoved: false } found ? found : null;

    public StepInstance? FindEvenIfRemoved(long number)
    {
        if (File.RowOf(number) is >= 0 and var row)
            return At(row);
        var added = Origin._added;
        return added.Count > 0 && number - added[0].Number is >= 0 and var index && index < added.Count
            ? At(File.Count + (int)index)
            : null;
    }

    public RecordLayout LayoutOfType(int type) =>
        _layouts[type] ?? Publish(ref _layouts[type], new RecordLayout(File.Types[type], Schemas.Catalog));

    public override IEnumerable<Instance> Extent(EntityDefinition entity) => Where(makeup => makeup.Is(entity));

    /// <summary>
    /// The instances whose makeup passes a test, in the order of the file. Edits meanwhile do no harm.
    /// </summary>
    public IEnumerable<StepInstance> Where(Func<Makeup, bool> test) => Live(RowsWhere(test));

    /// <summary>
    /// The rows whose makeup passes a test, ascending, with the repeated and the removed. Do not change it.
    /// </summary>
    public int[] RowsWhere(Func<Makeup, bool> test)
    {
        var groups = new List<int[]>();
        for (var type = 0; type < File.Types.Count; type++)
        {
            if (test(LayoutOfType(type).Makeup))
                groups.Add(File.RowsOfType(type));
        }

        if (!HasEdits)
            return groups is [var only] ? only : Sorted(groups);

        groups = [.. groups.Select(rows => Array.FindAll(rows, row => !Origin._withNewMakeup.Contains(row)))];
        groups.AddRange(Origin._rowsByNewMakeup.Where(group => test(group.Key)).Select(group => group.Value.ToArray()));
        return Sorted(groups);
    }

    /// <summary>The rows in the order of their instances' numbers.</summary>
    public int[] ByNumber(int[] rows)
    {
        var (numbers, isSorted) = (new long[rows.Length], true);
        for (var i = 0; i < rows.Length; i++)
        {
            numbers[i] = rows[i] < File.Count ? File.NumberAt(rows[i]) : Origin.At(rows[i]).Number;
            isSorted &= i == 0 || numbers[i - 1] <= numbers[i];
        }

        if (!isSorted)
            Array.Sort(numbers, rows = (int[])rows.Clone());
        return rows;
    }

    public override Instance[] UsedIn(Instance target, AttributeDefinition attribute) =>
        target is StepInstance instance && instance.Owner == this ? Index.UsedIn(instance, attribute) : [];

    public override Instance[] Referrers(Instance target) =>
        target is StepInstance instance && instance.Owner == this ? Index.Referrers(instance) : [];

    public override Value[] ReferrersAsValues(Instance target)
    {
        if (HasEdits || _repeats is not null || target is not StepInstance instance || instance.Owner != this)
            return base.ReferrersAsValues(target);

        var rows = File.Referrers(instance.Row);
        var users = new Value[rows.Count];
        for (var i = 0; i < users.Length; i++)
            users[i] = Value.Of(At(rows.Array![rows.Offset + i]));
        return users;
    }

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
            if (LiveAt(row) is { } instance)
                yield return instance;
        }
    }
}
