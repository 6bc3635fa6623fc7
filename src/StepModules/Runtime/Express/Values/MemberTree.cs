namespace StepModules.Express;

/// <summary>
/// An immutable sequence that gains or loses a member anywhere in logarithmic time. A version shares nearly all of its
/// nodes with the one that it came from, so the two are also quick to compare.
/// </summary>
/// <remarks>
/// Each member has a label, and labels rise along the sequence. The members are in two treaps: one sorted by label,
/// which gives positions, and one sorted by hash code and then label, which finds values.
/// </remarks>
internal sealed class MemberTree
{
    // The room between two labels, which is halved by each member that is inserted there.
    private const long Spacing = 1L << 31;

    private readonly Node? _byLabel;
    private readonly Node? _byValue;

    public MemberTree(Value[] members, object family)
    {
        var keys = new Key[members.Length];
        for (var i = 0; i < keys.Length; i++)
            keys[i] = new(0, i * Spacing);
        _byLabel = Build(keys, members, 0, keys.Length);

        for (var i = 0; i < keys.Length; i++)
            keys[i] = keys[i] with { Hash = members[i].GetHashCode() };
        var sorted = (Value[])members.Clone();
        Array.Sort(keys, sorted);
        (_byValue, Family) = (Build(keys, sorted, 0, keys.Length), family);
    }

    private MemberTree(Node? byLabel, Node? byValue, object family) =>
        (_byLabel, _byValue, Family) = (byLabel, byValue, family);

    /// <summary>What the versions of one sequence have in common.</summary>
    public object Family { get; }

    public int Count => SizeOf(_byLabel);

    public Value this[int position] => NodeAt(position).Value;

    public int IndexOf(Value value) =>
        First(_byValue, value.GetHashCode(), value) is { } found ? PositionOf(found.Key with { Hash = 0 }) : -1;

    public MemberTree Insert(int position, Value value)
    {
        var label = Count == 0 ? 0
            : position == 0 ? LabelAt(0) - Spacing
            : position == Count ? LabelAt(position - 1) + Spacing
            : LabelAt(position - 1) + ((LabelAt(position) - LabelAt(position - 1)) / 2);
        if ((position > 0 && label == LabelAt(position - 1)) || Math.Abs(label) > long.MaxValue / 2)
            return new MemberTree(ToArray(), Family).Insert(position, value);

        var (byLabel, byValue) = (new Key(0, label), new Key(value.GetHashCode(), label));
        return new(With(_byLabel, byLabel, value), With(_byValue, byValue, value), Family);
    }

    public MemberTree RemoveAt(int position)
    {
        var node = NodeAt(position);
        var byValue = node.Key with { Hash = node.Value.GetHashCode() };
        return new(Without(_byLabel!, node.Key), Without(_byValue!, byValue), Family);
    }

    public Value[] ToArray()
    {
        var members = new Value[Count];
        Fill(_byLabel, 0);
        return members;

        void Fill(Node? node, int start)
        {
            for (; node is not null; node = node.Right)
            {
                Fill(node.Left, start);
                start += SizeOf(node.Left);
                members[start++] = node.Value;
            }
        }
    }

    public MemberChange ChangeSince(MemberTree earlier)
    {
        var (gone, come) = (new List<Node>(), new List<Node>());
        Compare(earlier._byLabel, _byLabel, gone, come);
        return new(
            [.. gone.Select(node => node.Value)],
            [.. come.Select(node => node.Value)],
            IsAtEnd: come.Count == 0 || LabelAt(Count - come.Count) == come[0].Key.Label);
    }

    private static int SizeOf(Node? node) => node?.Size ?? 0;

    private static Node? Build(Key[] keys, Value[] values, int start, int end)
    {
        if (start == end)
            return null;
        var top = start;
        for (var i = start + 1; i < end; i++)
            top = keys[i].Priority > keys[top].Priority ? i : top;
        return new(keys[top], values[top], Build(keys, values, start, top), Build(keys, values, top + 1, end));
    }

    private static Node? First(Node? node, int hash, Value value) => node switch
    {
        null => null,
        _ when node.Key.Hash != hash => First(hash < node.Key.Hash ? node.Left : node.Right, hash, value),
        _ => First(node.Left, hash, value) ?? (node.Value.Equals(value) ? node : First(node.Right, hash, value)),
    };

    private static Node With(Node? node, Key key, Value value)
    {
        if (node is null || key.Priority > node.Key.Priority)
        {
            var (before, after) = Split(node, key);
            return new(key, value, before, after);
        }

        return key.CompareTo(node.Key) < 0
            ? node.Over(With(node.Left, key, value), node.Right)
            : node.Over(node.Left, With(node.Right, key, value));
    }

    private static Node? Without(Node node, Key key) => key.CompareTo(node.Key) switch
    {
        0 => Join(node.Left, node.Right),
        < 0 => node.Over(Without(node.Left!, key), node.Right),
        _ => node.Over(node.Left, Without(node.Right!, key)),
    };

    /// <summary>What lies on either side of a key that the tree does not have.</summary>
    private static (Node? Before, Node? After) Split(Node? node, Key key)
    {
        if (node is null)
            return default;
        var isBefore = node.Key.CompareTo(key) < 0;
        var (before, after) = Split(isBefore ? node.Right : node.Left, key);
        return isBefore ? (node.Over(node.Left, before), after) : (before, node.Over(after, node.Right));
    }

    private static Node? Join(Node? left, Node? right) => left is null || right is null ? left ?? right
        : left.Key.Priority > right.Key.Priority ? left.Over(left.Left, Join(left.Right, right))
        : right.Over(Join(left, right.Left), right.Right);

    // A root has the highest priority of its tree, so of two different roots the higher is not in the other tree.
    private static void Compare(Node? old, Node? now, List<Node> gone, List<Node> come)
    {
        if (old == now)
            return;

        var isInOld = old is not null && (now is null || old.Key.Priority >= now.Key.Priority);
        var isInNow = now is not null && (old is null || now.Key.Priority >= old.Key.Priority);
        var (oldBefore, oldAfter) = isInOld ? (old!.Left, old.Right) : Split(old, now!.Key);
        var (nowBefore, nowAfter) = isInNow ? (now!.Left, now.Right) : Split(now, old!.Key);
        var stays = isInOld && isInNow && old!.Value.Equals(now!.Value);

        Compare(oldBefore, nowBefore, gone, come);
        if (isInOld && !stays)
            gone.Add(old!);
        if (isInNow && !stays)
            come.Add(now!);
        Compare(oldAfter, nowAfter, gone, come);
    }

    private long LabelAt(int position) => NodeAt(position).Key.Label;

    private Node NodeAt(int position)
    {
        var node = _byLabel!;
        while (position - SizeOf(node.Left) is not 0 and var beyond)
            (node, position) = beyond < 0 ? (node.Left!, position) : (node.Right!, beyond - 1);
        return node;
    }

    private int PositionOf(Key key)
    {
        var (node, position) = (_byLabel!, 0);
        while (key.CompareTo(node.Key) is not 0 and var side)
            (node, position) = side < 0 ? (node.Left!, position) : (node.Right!, position + SizeOf(node.Left) + 1);
        return position + SizeOf(node.Left);
    }

    private readonly record struct Key(int Hash, long Label) : IComparable<Key>
    {
        /// <summary>The label, scrambled one to one. No two nodes tie, so the same keys make the same tree.</summary>
        public ulong Priority
        {
            get
            {
                var bits = unchecked(((ulong)Label ^ ((ulong)Label >> 30)) * 0xBF58476D1CE4E5B9);
                bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
                return bits ^ (bits >> 31);
            }
        }

        public int CompareTo(Key other) =>
            Hash != other.Hash ? Hash.CompareTo(other.Hash) : Label.CompareTo(other.Label);
    }

    private sealed class Node(Key key, Value value, Node? left, Node? right)
    {
        public Key Key { get; } = key;

        public Value Value { get; } = value;

        public Node? Left { get; } = left;

        public Node? Right { get; } = right;

        public int Size { get; } = SizeOf(left) + 1 + SizeOf(right);

        public Node Over(Node? before, Node? after) =>
            before == Left && after == Right ? this : new(Key, Value, before, after);
    }
}
