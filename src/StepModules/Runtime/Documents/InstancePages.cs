using System.Runtime.CompilerServices;

namespace StepModules.Documents;

/// <summary>
/// The objects of a file's rows, in a tree of small pages: a mirror of a huge file that touches few rows takes little.
/// Several threads may fill it at once.
/// </summary>
internal readonly struct InstancePages(int rowCount)
{
    private const int LeafBits = 6;
    private const int BranchBits = 8;

    // Arrays of structs need no check of their element type when they are written.
    private readonly Branch[] _branches = new Branch[(rowCount >> (LeafBits + BranchBits)) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepInstance? Find(int row) =>
        _branches[row >> (LeafBits + BranchBits)].Leaves?[LeafOf(row)].Slots?[SlotOf(row)].Instance;

    /// <summary>Returns the row's object: this one, unless another thread was first.</summary>
    public StepInstance Add(int row, StepInstance created)
    {
        ref var leaves = ref _branches[row >> (LeafBits + BranchBits)].Leaves;
        if (leaves is null)
            Interlocked.CompareExchange(ref leaves, new Leaf[1 << BranchBits], null);
        ref var slots = ref leaves[LeafOf(row)].Slots;
        if (slots is null)
            Interlocked.CompareExchange(ref slots, new Slot[1 << LeafBits], null);
        return Interlocked.CompareExchange(ref slots[SlotOf(row)].Instance, created, null) ?? created;
    }

    private static int LeafOf(int row) => (row >> LeafBits) & ((1 << BranchBits) - 1);

    private static int SlotOf(int row) => row & ((1 << LeafBits) - 1);

    private struct Branch
    {
        public Leaf[]? Leaves;
    }

    private struct Leaf
    {
        public Slot[]? Slots;
    }

    private struct Slot
    {
        public StepInstance? Instance;
    }
}
