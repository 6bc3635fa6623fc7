using System.Collections.Concurrent;
using StepModules.Express;

namespace StepModules.Documents;

/// <summary>
/// Answers who refers to an instance: from the file's indexes for untouched records, and from a live table for the
/// rest. Each part is built on first need.
/// </summary>
internal sealed class ReferenceIndex(InstanceStore store)
{
    private readonly ConcurrentDictionary<AttributeDefinition, Lazy<RoleIndex>> _roles =
        store.IsMirror ? store.Origin.Index._roles : new();

    // For a row: how many of the records that referred to it have since been touched.
    private readonly Dictionary<int, int> _touchedUsers = [];
    private EditedReferences? _edited;

    // For a row with many users, and what was asked about it: those that were untouched when it was last asked.
    private ConcurrentDictionary<(int Row, object? Question), int[]>? _crowds;

    /// <summary>The live table if it has been built, in which case every edit must keep it current.</summary>
    public EditedReferences? Built => _edited;

    private EditedReferences Edited => _edited ?? LazyInitializer.EnsureInitialized(ref _edited, BuildEdited)!;

    /// <summary>A mirror's index leaves the tables to its origin's.</summary>
    private ReferenceIndex Shared => store.Origin.Index;

    public StepInstance[] UsedIn(StepInstance target, AttributeDefinition attribute)
    {
        var rows = !target.IsFromFile ? [] : Crowd(target, attribute) ?? Shared.RoleOf(attribute).UsersOf(target.Row);
        return Merge(Thinned(target, attribute, new(rows)), EditedUsers(target, attribute));
    }

    public StepInstance[] Referrers(StepInstance target) => Merge(UntouchedUsers(target), EditedUsers(target, null));

    /// <summary>
    /// The users that refer to it by none of some attributes, and perhaps those that do so by others too. Asked again
    /// with the same array, it is quick however many it leaves out. Not for a mirror.
    /// </summary>
    public StepInstance[] ReferrersBesides(StepInstance target, AttributeDefinition[] attributes)
    {
        if (Crowd(target, attributes) is not { } rows)
        {
            var all = FileUsers(target);
            rows =
                [.. all.Except(attributes.SelectMany(role => all.Count == 0 ? [] : RoleOf(role).UsersOf(target.Row)))];
            if (all.Count > Aggregate.LongestShort)
                Remember(target, attributes, rows);
        }

        return Merge(new(rows), store.HasEdits ? Edited.UsersBesides(target, attributes) : null);
    }

    /// <summary>
    /// Whether anything but the target itself and <paramref name="besides"/> refers to it, or the file needs its
    /// number. Quick however many do.
    /// </summary>
    public bool IsReferenced(StepInstance target, StepInstance? besides = null)
    {
        if (store.WhyPinned(target) is not null || EditedUsers(target, null)?.Any(IsOther) == true)
            return true;

        var rows = FileUsers(target);
        var untouched = rows.Count - Shared._touchedUsers.GetValueOrDefault(target.Row);

        // Only two users do not count, the target and the one besides, so of three one must, and none need be read.
        return untouched > 2 || (untouched > 0 && Merge(UntouchedUsers(target), null).Any(IsOther));

        bool IsOther(StepInstance user) => user != target && user != besides;
    }

    /// <summary>At least as many as refer to it, counted without listing them.</summary>
    public int MostUsers(StepInstance target) =>
        FileUsers(target).Count + (store.HasEdits && !store.IsMirror ? Edited.UserCount(target) : 0);

    /// <summary>Hands a record of the file over to the live table, before its first change.</summary>
    public void Touch(StepInstance instance)
    {
        var rows = new HashSet<int>();
        foreach (var number in instance.OriginalRecord.References())
        {
            if (store.File.RowOf(number) is var row && rows.Add(row))
                _touchedUsers[row] = _touchedUsers.TryGetValue(row, out var count) ? count + 1 : 1;
        }

        _edited?.Count(instance, +1);
    }

    private RoleIndex RoleOf(AttributeDefinition attribute) =>
        (_roles.TryGetValue(attribute, out var known) ? known : AddRole(attribute)).Value;

    private Lazy<RoleIndex> AddRole(AttributeDefinition attribute) =>
        _roles.GetOrAdd(attribute, new Lazy<RoleIndex>(() => new(store, attribute)));

    private IEnumerable<StepInstance>? EditedUsers(StepInstance target, AttributeDefinition? attribute)
    {
        if (!store.HasEdits)
            return null;

        // The table comes first: building it gives the origin an object for each row that an edited record refers to.
        var edited = Shared.Edited;
        if ((store.IsMirror ? store.Origin.Existing(target.Row) : target) is not { } original)
            return null;

        var users = attribute is null ? edited.UsersOf(original) : edited.UsersOf(original, attribute);
        return store.IsMirror ? users.Select(user => store.At(user.Row)) : users;
    }

    private ArraySegment<int> FileUsers(StepInstance target) =>
        target.IsFromFile ? store.File.Referrers(target.Row) : new([]);

    private ArraySegment<int> UntouchedUsers(StepInstance target) =>
        Thinned(target, null, Crowd(target, null) is { } known ? new(known) : FileUsers(target));

    private int[]? Crowd(StepInstance target, object? question) =>
        _crowds is not null && _crowds.TryGetValue((target.Row, question), out var rows) ? rows : null;

    /// <summary>Leaves out the touched ones of many rows for good, as a record that was touched stays so.</summary>
    private ArraySegment<int> Thinned(StepInstance target, object? question, ArraySegment<int> rows) =>
        rows.Count > Aggregate.LongestShort && _touchedUsers.ContainsKey(target.Row)
            ? new(Remember(target, question, [.. rows.Where(row => store.Existing(row)?.IsTouched != true)]))
            : rows;

    private int[] Remember(StepInstance target, object? question, int[] rows) =>
        LazyInitializer.EnsureInitialized(ref _crowds)![(target.Row, question)] = rows;

    private StepInstance[] Merge(ArraySegment<int> rows, IEnumerable<StepInstance>? edited)
    {
        var users = rows.Count == 0 ? [] : new StepInstance[rows.Count];
        var count = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows.Array![rows.Offset + i];
            if (!store.IsRepeat(row) && store.At(row) is { IsTouched: false } user)
                users[count++] = user;
        }

        // A mirror's object does not learn of a later edit, so it may be among both.
        if (edited is not null && edited.Any())
            return [.. users.Take(count).Union(edited).OrderBy(user => user.Row)];
        return count == users.Length ? users : [.. users.Take(count)];
    }

    private EditedReferences BuildEdited()
    {
        var edited = new EditedReferences();
        foreach (var instance in store.Touched.Concat(store.Added).Where(instance => !instance.IsRemoved))
            edited.Count(instance, +1);
        return edited;
    }
}
