using System.Collections;
using System.Diagnostics;
using StepModules.Express;

namespace StepModules;

/// <summary>
/// The members of an aggregate attribute, in the file's order; changing the list changes the attribute. A set ignores
/// a member that it has already, and an optional attribute with no members is absent. Members that cannot be read,
/// such as references to nothing, are not listed but stay in the file.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(StepList<>.DebuggerView))]
public sealed class StepList<T> : IList<T>, IReadOnlyList<T>
{
    private readonly StepEntity _owner;
    private readonly AttributeDefinition _attribute;
    private readonly Codec<T> _codec;
    private Snapshot? _snapshot;

    internal StepList(StepEntity owner, AttributeDefinition attribute, Codec<T> codec)
    {
        _owner = owner;
        _attribute = attribute;
        _codec = codec;
    }

    /// <inheritdoc cref="ICollection{T}.Count"/>
    public int Count => Current.Count;

    bool ICollection<T>.IsReadOnly => false;

    /// <summary>How many members it has, with those that cannot be read.</summary>
    internal int StoredCount => Members.Count;

    private AttributeSlot Slot => _owner.State.Makeup.SlotOf(_attribute) ?? _attribute.Owner.Makeup.SlotOf(_attribute)!;

    private AggregateType Type => (AggregateType)Slot.Type.Resolved;

    private Aggregate Members => _owner.Read(_attribute).Aggregate ?? Type.Create([]);

    private Snapshot Current => Members is var members && _snapshot is { } known && known.Members == members
        ? known
        : _snapshot = Snapshot.Of(members, _codec, _snapshot);

    /// <inheritdoc cref="IList{T}.this"/>
    public T this[int index]
    {
        get => Current[index, _codec];
        set => Splice(Current.PositionOf(index), 1, Encode(value));
    }

    /// <inheritdoc/>
    public void Add(T item)
    {
        var before = Members;
        var after = before.Append(Encode(item));
        if (after != before)
            _owner.State.Store(_attribute, Value.Of(after));
    }

    /// <summary>Adds each of the items.</summary>
    public void AddRange(IEnumerable<T> items)
    {
        foreach (var item in items)
            Add(item);
    }

    /// <inheritdoc/>
    public void Insert(int index, T item) =>
        Splice(index == Count ? Members.Count : Current.PositionOf(index), 0, Encode(item));

    /// <inheritdoc/>
    public bool Remove(T item)
    {
        var position = Members.IndexOf(Conform(item));
        if (position >= 0)
            Splice(position, 1);
        return position >= 0;
    }

    /// <inheritdoc/>
    public void RemoveAt(int index) => Splice(Current.PositionOf(index), 1);

    /// <inheritdoc/>
    public void Clear() => Splice(0, Members.Count);

    /// <inheritdoc/>
    public bool Contains(T item) => Members.Contains(Conform(item));

    /// <inheritdoc/>
    public int IndexOf(T item)
    {
        var position = Members.IndexOf(Conform(item));
        return Current.Readable is { } readable ? Array.IndexOf(readable, position) : position;
    }

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex)
    {
        foreach (var item in this)
            array[arrayIndex++] = item;
    }

    /// <summary>Walks the members as they are now; the list may be changed meanwhile.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        var snapshot = Current;
        for (var i = 0; i < snapshot.Count; i++)
            yield return snapshot[i, _codec];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => Members.ToString();

    private Value Conform(T item) => Type.Member.Conform(_codec.Encode(item));

    private Value Encode(T item) => Conform(item) is var value && (value.Exists || Type.HasOptionalMembers)
        ? value
        : throw new ArgumentNullException(nameof(item), $"A member of {_attribute} cannot be null.");

    private void Splice(int position, int removed, params Value[] inserted)
    {
        var before = Members;
        if (before.IsLong && removed <= 1 && !(before.Kind == AggregateKind.Set && inserted.Any(before.Contains)))
        {
            var rest = removed == 0 ? before : before.RemoveAt(position);
            _owner.State.Store(_attribute, Value.Of(inserted is [var member] ? rest.Insert(position, member) : rest));
            return;
        }

        var after = new Value[before.Count - removed + inserted.Length];
        for (var i = 0; i < after.Length; i++)
        {
            after[i] = i < position ? before[i]
                : i < position + inserted.Length ? inserted[i - position]
                : before[i - inserted.Length + removed];
        }

        if (before.Kind == AggregateKind.Set && inserted.Length > 0 && after.Length > 1)
            after = [.. after.Distinct()];
        _owner.State.Store(_attribute, after.Length == 0 && Slot.IsOptional ? default : Value.Of(Type.Create(after)));
    }

    private sealed class DebuggerView(StepList<T> list)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public T[] Members => [.. list];
    }

    /// <param name="Members">The whole aggregate.</param>
    /// <param name="Readable">The positions of the members that are listed; null when all are.</param>
    private sealed record Snapshot(Aggregate Members, int[]? Readable)
    {
        public int Count => Readable?.Length ?? Members.Count;

        public T this[int index, Codec<T> codec] => codec.Decode(Members[PositionOf(index)]);

        public static Snapshot Of(Aggregate members, Codec<T> codec, Snapshot? earlier)
        {
            if (earlier is { Readable: null } && members.ChangeSince(earlier.Members)?.Come.All(codec.Fits) == true)
                return new(members, null);

            foreach (var member in members)
            {
                if (!codec.Fits(member))
                    return new(members, ReadablePositions(members, codec));
            }

            return new(members, null);
        }

        private static int[] ReadablePositions(Aggregate members, Codec<T> codec) =>
            [.. Enumerable.Range(0, members.Count).Where(i => codec.Fits(members[i]))];

        public int PositionOf(int index) =>
            (uint)index < (uint)Count
                ? Readable?[index] ?? index
                : throw new ArgumentOutOfRangeException(nameof(index));
    }
}
