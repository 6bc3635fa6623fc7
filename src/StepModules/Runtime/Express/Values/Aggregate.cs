using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>
/// An immutable array, bag, list or set. Members keep their order whatever the kind. Appending and searching take
/// constant time on average, so building a large set one member at a time is linear.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "Aggregate is the standard's word.")]
public sealed partial class Aggregate : IReadOnlyList<Value>
{
    private const int LongestLinearSearch = 16;
    private const int ShortestShared = 4;
    private const int MembersShown = 8;

    private static readonly Aggregate[] Empties =
        [.. Enumerable.Range(0, (int)AggregateKind.Set + 1).Select(kind => new Aggregate((AggregateKind)kind))];

    // It has an array, a tree, or both.
    private Value[]? _members;
    private MemberTree? _tree;
    private Lineage? _lineage;
    private Traits _traits;

    /// <summary>Wraps the members, which the caller must not change afterwards.</summary>
    public Aggregate(AggregateKind kind, params Value[] members)
        : this(kind, members, members.Length, null)
    {
    }

    private Aggregate(AggregateKind kind, Value[]? members, int count, Lineage? lineage)
    {
        Kind = kind;
        _members = members;
        Count = count;
        _lineage = lineage;
    }

    [Flags]
    private enum Traits : byte
    {
        Known = 1,
        Gap = 2,
        Unreadable = 4,
        UnknownInstance = 8,
        Nested = 16,
        Instance = 32,
    }

    /// <summary>Array, bag, list or set.</summary>
    public AggregateKind Kind { get; }

    /// <inheritdoc/>
    public int Count { get; }

    /// <summary>The EXPRESS index of the first member: 1 for all but arrays.</summary>
    public int LowIndex { get; init; } = 1;

    /// <summary>The type that this was declared with, which gives its bounds.</summary>
    public AggregateType? Declaration { get; init; }

    /// <summary>The defined type that this was stored or declared as, if any.</summary>
    public DefinedType? Type { get; init; }

    internal bool IsOrdered => Kind is not (AggregateKind.Set or AggregateKind.Bag);

    /// <summary>
    /// Whether it was declared to hold a select, whose choices differ even where their values do not.
    /// </summary>
    internal bool HoldsChoices => Declaration?.Member.Resolved is SelectType;

    /// <summary>Whether a member, at any depth, is indeterminate.</summary>
    internal bool HasGaps => (AllTraits & Traits.Gap) != 0;

    internal bool HasUnreadable => (AllTraits & Traits.Unreadable) != 0;

    internal bool HasUnknownInstances => (AllTraits & Traits.UnknownInstance) != 0;

    internal bool HasAggregates => (AllTraits & Traits.Nested) != 0;

    /// <summary>May stay true after the last instance has been removed.</summary>
    internal bool MayHaveInstances => (AllTraits & Traits.Instance) != 0;

    private Value[] Members => _members ??= _tree!.ToArray();

    private Lineage OwnLineage =>
        _lineage ?? Interlocked.CompareExchange(ref _lineage, new(Count), null) ?? _lineage;

    private Traits AllTraits => _traits != 0 ? _traits : FindTraits();

    /// <summary>The member at a position counted from 0.</summary>
    public Value this[int index] => (uint)index >= (uint)Count ? throw new ArgumentOutOfRangeException(nameof(index))
        : _members is { } members ? members[index] : _tree![index];

    /// <summary>Whether a member is instance-equal to the value.</summary>
    public bool Contains(Value value) => IndexOf(value) >= 0;

    /// <summary>The position, from 0, of the first member that is instance-equal to the value; else -1.</summary>
    public int IndexOf(Value value)
    {
        if (Count > LongestLinearSearch)
            return _tree?.IndexOf(value) ?? OwnLineage.IndexOf(this, value);

        var members = Members;
        for (var i = 0; i < Count; i++)
        {
            if (members[i].Equals(value))
                return i;
        }

        return -1;
    }

    /// <summary>This aggregate with one more member; a set that has it already stays as it is.</summary>
    public Aggregate Append(Value value)
    {
        if (Kind == AggregateKind.Set && Contains(value))
            return this;

        if (_tree is not null)
            return Insert(Count, value);

        // A short one is copied, which also keeps the shared empty ones from holding on to anything.
        if (Count < ShortestShared)
        {
            var copy = new Value[Count + 1];
            Array.Copy(Members, copy, Count);
            copy[Count] = value;
            return WithMembers(copy);
        }

        var (members, lineage) = (Members, _lineage);
        if (lineage is null || !lineage.TryClaim(Count))
            (members, lineage) = (CopyWithRoom(), new Lineage(Count + 1));
        else if (Count == members.Length)
            members = CopyWithRoom();

        members[Count] = value;
        return new(Kind, members, Count + 1, lineage)
        {
            LowIndex = LowIndex,
            Declaration = Declaration,
            Type = Type,
            _traits = _traits == 0 ? 0 : _traits | TraitsOf(value),
        };
    }

    /// <summary>An aggregate of the same kind and type with other members.</summary>
    public Aggregate WithMembers(Value[] members) =>
        new(Kind, members) { LowIndex = LowIndex, Declaration = Declaration, Type = Type };

    /// <summary>A copy of the members.</summary>
    public Value[] ToArray()
    {
        var copy = new Value[Count];
        Array.Copy(Members, copy, Count);
        return copy;
    }

    /// <summary>Walks the members without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<Value> IEnumerable<Value>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The first members, as a message would show them.</summary>
    public override string ToString() =>
        $"({string.Join(", ", this.Take(MembersShown))}{(Count > MembersShown ? ", …" : "")})";

    /// <summary>The member at an EXPRESS index; indeterminate outside the aggregate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Value At(long index) => (ulong)(index -= LowIndex) >= (ulong)Count ? default
        : _members is { } members ? members[(int)index] : _tree![(int)index];

    internal static Aggregate Empty(AggregateKind kind) => Empties[(int)kind];

    internal Aggregate ConvertAll(Func<Value, Value> convert)
    {
        var converted = new Value[Count];
        for (var i = 0; i < converted.Length; i++)
            converted[i] = convert(this[i]);
        return WithMembers(converted);
    }

    internal Aggregate WithKind(AggregateKind kind, int lowIndex) =>
        new(kind, _members, Count, _lineage) { LowIndex = lowIndex, _tree = _tree, _traits = _traits };

    internal Aggregate WithDeclaration(AggregateType type) =>
        new(type.Kind, _members, Count, _lineage) { Declaration = type, _tree = _tree, _traits = _traits };

    /// <summary>The same members as the result of a QUERY, which may have none.</summary>
    internal Aggregate AsSelection() => Kind == AggregateKind.Array || Declaration is not { FixedLower: not 0 } type
        ? this
        : new(Kind, Members, Count, _lineage) { Declaration = type.WithoutLower, Type = Type, _traits = _traits };

    internal Aggregate WithType(DefinedType? type) =>
        new(Kind, _members, Count, _lineage)
        {
            LowIndex = LowIndex,
            Declaration = Declaration,
            Type = type,
            _tree = _tree,
        };

    /// <summary>Whether this is known, without a look at the members, to be the other with members appended.</summary>
    internal bool Extends(Aggregate other) =>
        _lineage is not null && _lineage == other._lineage && Count >= other.Count;

    internal bool HasSameMembers(Aggregate other)
    {
        if (Count != other.Count)
            return false;
        if (this.SequenceEqual(other))
            return true;
        if (IsOrdered && other.IsOrdered)
            return false;

        var others = other.ToLookup(member => member);
        return this.GroupBy(member => member).All(group => group.Count() == others[group.Key].Count());
    }

    private static Traits TraitsOf(Value member) => member switch
    {
        { Instance: { } instance } => Traits.Instance | (instance.Makeup.HasUnknownPart ? Traits.UnknownInstance : 0),
        { Aggregate: { } inner } => inner.AllTraits | Traits.Nested,
        { Exists: true } => 0,
        _ => Traits.Gap | (member.Unreadable is null ? 0 : Traits.Unreadable),
    };

    private Traits FindTraits()
    {
        var traits = Traits.Known;
        foreach (var member in this)
            traits |= TraitsOf(member);
        return _traits = traits;
    }

    private Value[] CopyWithRoom()
    {
        var copy = new Value[Count * 2];
        Array.Copy(Members, copy, Count);
        return copy;
    }

    /// <summary>Walks an aggregate's members.</summary>
    public struct Enumerator : IEnumerator<Value>
    {
        private readonly Value[] _members;
        private readonly int _count;
        private int _next;

        internal Enumerator(Aggregate aggregate) => (_members, _count) = (aggregate.Members, aggregate.Count);

        /// <inheritdoc/>
        public readonly Value Current => _members[_next - 1];

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => _next++ < _count;

        /// <inheritdoc/>
        public void Reset() => _next = 0;

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }

    /// <summary>
    /// Shared by aggregates that are each a prefix of the next. They share one search index, and the longest may
    /// grow into the spare room of its array.
    /// </summary>
    private sealed class Lineage(int count)
    {
        private int _longest = count;
        private int _indexed;
        private Dictionary<Value, int>? _firstPositions;

        public bool TryClaim(int position) =>
            Interlocked.CompareExchange(ref _longest, position + 1, position) == position;

        public int IndexOf(Aggregate aggregate, Value value)
        {
            lock (this)
            {
                _firstPositions ??= new(aggregate.Count);
                for (; _indexed < aggregate.Count; _indexed++)
                    _firstPositions.TryAdd(aggregate.Members[_indexed], _indexed);

                return _firstPositions.TryGetValue(value, out var position) && position < aggregate.Count
                    ? position
                    : -1;
            }
        }
    }
}
