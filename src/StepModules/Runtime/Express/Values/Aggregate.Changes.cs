namespace StepModules.Express;

// Changes other than appending. A long aggregate is not copied for them, but goes on as a MemberTree.
public sealed partial class Aggregate
{
    /// <summary>Up to this length, going through all members costs no more than keeping track of them.</summary>
    internal const int LongestShort = 64;

    internal bool IsLong => Count > LongestShort;

    private MemberTree Tree => _tree ??= new(ToArray(), OwnLineage);

    /// <summary>With one more member, even if it is a set that has it.</summary>
    internal Aggregate Insert(int position, Value value) => IsLong
        ? Of(Tree.Insert(position, value), TraitsOf(value))
        : WithMembers([.. this.Take(position), value, .. this.Skip(position)]);

    internal Aggregate RemoveAt(int position) =>
        IsLong ? Of(Tree.RemoveAt(position), 0) : WithMembers([.. this.Take(position), .. this.Skip(position + 1)]);

    /// <summary>Without a member, however often it has that.</summary>
    internal Aggregate Without(Value member)
    {
        var rest = this;
        while (rest.IndexOf(member) is >= 0 and var position)
            rest = rest.RemoveAt(position);
        return rest;
    }

    /// <summary>Null unless that is known without going through all members, as for versions of a long one.</summary>
    internal MemberChange? ChangeSince(Aggregate earlier)
    {
        if (earlier == this)
            return new([], [], IsAtEnd: true);
        if (Extends(earlier))
            return new([], From(earlier.Count), IsAtEnd: true);
        if (earlier.Extends(this))
            return new(earlier.From(Count), [], IsAtEnd: true);
        return (_lineage ?? _tree?.Family) is { } family && family == (earlier._lineage ?? earlier._tree?.Family)
            ? Tree.ChangeSince(earlier.Tree)
            : null;
    }

    private Value[] From(int position)
    {
        var rest = new Value[Count - position];
        Array.Copy(Members, position, rest, 0, rest.Length);
        return rest;
    }

    private Aggregate Of(MemberTree tree, Traits gained) => new(Kind, null, tree.Count, null)
    {
        LowIndex = LowIndex,
        Declaration = Declaration,
        Type = Type,
        _tree = tree,

        // A member that has left may have been the only one with a trait.
        _traits = (_traits & ~Traits.Instance) == Traits.Known ? _traits | gained : 0,
    };
}
