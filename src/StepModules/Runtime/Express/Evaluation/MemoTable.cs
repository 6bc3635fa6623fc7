namespace StepModules.Express;

/// <summary>What is known of one call.</summary>
internal struct Memo
{
    public MemoState State;

    /// <summary>While the call is open, its place among the open calls.</summary>
    public int Position;

    /// <summary>The result; of a failed call, the reason.</summary>
    public Value Result;
}

internal enum MemoState
{
    New,

    /// <summary>Running, or waiting for the fixed point of a cycle that it is on.</summary>
    Open,
    Certain,
    Uncertain,
    Failed,
}

/// <summary>Where a <see cref="Memo"/> is kept. Pages never move.</summary>
internal readonly struct MemoPlace(Memo[] page, int offset)
{
    public ref Memo Memo => ref page[offset];
}

/// <summary>
/// The calls of one function. Those on one instance of a file are found by its ordinal, without hashing.
/// </summary>
internal sealed class MemoTable
{
    private const int OrdinalPageBits = 8;
    private const int NumberPageBits = 4;
    private const int FewestDropped = 1 << 16;

    private readonly Dictionary<Arguments, int> _numbers = [];
    private Memo[]?[] _byOrdinal = [];
    private Memo[]?[] _byNumber = [];
    private int _countAtRest;
    private int _largestGrowth;

    public MemoPlace Find(int ordinal) => Place(ref _byOrdinal, OrdinalPageBits, ordinal);

    public MemoPlace Find(Value first, Value second)
    {
        var arguments = new Arguments(first, second);
        if (_numbers.TryGetValue(arguments, out var number))
            return Place(ref _byNumber, NumberPageBits, number);

        var place = Place(ref _byNumber, NumberPageBits, _numbers.Count);
        _numbers.Add(arguments, _numbers.Count);
        place.Memo = default;
        return place;
    }

    /// <summary>
    /// Pairs of instances can outnumber any memory, so between calls the table is emptied when it holds many times
    /// what one call has ever needed. No call may be open.
    /// </summary>
    public void Trim()
    {
        _largestGrowth = Math.Max(_largestGrowth, _numbers.Count - _countAtRest);
        if (_numbers.Count > FewestDropped && _numbers.Count / 8 > _largestGrowth)
            _numbers.Clear();
        _countAtRest = _numbers.Count;
    }

    private static MemoPlace Place(ref Memo[]?[] pages, int bits, int index)
    {
        var page = index >> bits;
        if (page >= pages.Length)
            Array.Resize(ref pages, Math.Max(page + 1, pages.Length * 2));
        return new(pages[page] ??= new Memo[1 << bits], index & ((1 << bits) - 1));
    }

    /// <summary>
    /// Stricter than instance equality, since a function can tell 1 from 1.0 and a label from a text.
    /// </summary>
    private readonly struct Arguments(Value first, Value second) : IEquatable<Arguments>
    {
        private readonly Value _first = first;
        private readonly Value _second = second;

        public bool Equals(Arguments other) => AreAlike(_first, other._first) && AreAlike(_second, other._second);

        public override bool Equals(object? obj) => obj is Arguments other && Equals(other);

        public override int GetHashCode() => unchecked((Hash(_first) * 31) + Hash(_second));

        private static int Hash(Value value) => value.Aggregate is { } all
            ? all.Aggregate(0, (hash, argument) => unchecked((hash * 31) + argument.GetHashCode()))
            : value.GetHashCode();

        private static bool AreAlike(Value left, Value right) => left.Aggregate is { } all
            ? all.Zip(right.Aggregate!, AreAlike).All(isAlike => isAlike)
            : left.Equals(right) && left.Kind == right.Kind && left.Type == right.Type;
    }
}
