using StepModules.Express;

namespace StepModules.Mapping;

// Writing an ARM aggregate. A file's list often holds more than the attribute shows: references to nothing, entities
// of other kinds, members of another clause. Only what the clause reads is ever taken out.
public sealed partial class MappingWriter
{
    private AttributeMapping _clause = null!;

    /// <summary>After a step that was given no members: whether it left some that are not the attribute's.</summary>
    public bool HasKeptOthers { get; private set; }

    internal WriteReason Reason { get; private set; }

    /// <summary>Makes the members that read as the ARM attribute's those of a value, and leaves the others.</summary>
    /// <param name="node">The instance.</param>
    /// <param name="attribute">Its aggregate attribute.</param>
    /// <param name="fits">Which members the path finds.</param>
    /// <param name="value">The ARM aggregate.</param>
    /// <param name="type">The choice of a select to write each member as, if any.</param>
    public void ReplaceMembers(
        Value node, AttributeDefinition attribute, PathCondition fits, Value value, DefinedType? type = null)
    {
        if (type is null && Arm.Lists.TryWrite(this, (StepInstance)node.Instance!, attribute, value))
        {
            HasKeptOthers = false;
            return;
        }

        var wanted = Members(value).Select(member => Fit(ToMim(member, type), MemberType(attribute.Type))).ToList();
        var (unplaced, memberType) = (new Multiset(wanted), MemberType(_clause.MembersType));
        List<Value> members = [];
        var next = 0;
        foreach (var member in Members(Get(node, attribute)))
        {
            // The places of the members that stay are filled in the order of the value.
            if (unplaced.Take(member))
                members.Add(wanted[next++]);
            else if (!fits(this, member) || !ToArm(member, memberType).Exists)
                members.Add(member);
        }

        HasKeptOthers = members.Count > next;
        SetAll(node, attribute, [.. members, .. wanted.Skip(next)]);
    }

    /// <summary>
    /// Of the instances in an aggregate attribute that each lead to members of the ARM attribute, removes those whose
    /// members a value lacks. Returns the members that none leads to.
    /// </summary>
    /// <param name="node">The instance.</param>
    /// <param name="attribute">Its aggregate attribute.</param>
    /// <param name="fits">Which instances the path passes.</param>
    /// <param name="value">The ARM aggregate.</param>
    /// <param name="read">Finds the members from one of those.</param>
    /// <param name="trim">Writes them, if there may be several.</param>
    public List<Value> KeepMembers(
        Value node, AttributeDefinition attribute, PathCondition fits, Value value, PathReader read,
        PathWriter? trim = null)
    {
        var sieve = new Sieve(this, value, read, trim);
        List<Value> members = [];
        var hasOthers = false;
        foreach (var member in Members(Get(node, attribute)))
        {
            var kept = fits(this, member) ? sieve.Keep(member, () => OwnOrNew(node, member, [])) : member;
            if (kept != default || member == default)
                members.Add(kept);
            hasOthers |= kept != default;
        }

        SetAll(node, attribute, [.. members]);
        HasKeptOthers = hasOthers;
        return sieve.Missing();
    }

    /// <summary>As <see cref="KeepMembers"/>, for the instances whose attribute refers to the node.</summary>
    public List<Value> KeepUsers(
        Value node, AttributeDefinition attribute, PathCondition fits, Value value, PathReader read,
        PathWriter? trim = null)
    {
        var sieve = new Sieve(this, value, read, trim);
        HashSet<Value> gone = [];
        var hasOthers = false;
        foreach (var user in Users(node, attribute).Where(user => fits(this, user)).ToList())
        {
            var owned = user;
            if (sieve.Keep(user, () => owned = OwnUser(node, attribute, (_, other) => other == user)).Exists)
                hasOthers = true;
            else
                gone.Add(owned);
        }

        RemoveUsers(node, attribute, (_, user) => gone.Contains(user));
        HasKeptOthers = hasOthers;
        return sieve.Missing();
    }

    /// <summary>Writes an attribute, or one clause of it. Other objects may be written in the middle of that.</summary>
    internal void Write(AttributeMapping clause, Value mim, Value value, WriteReason reason)
    {
        var outer = (_clause, Reason);
        (_clause, Reason) = (clause, reason);
        clause.Write!(this, mim, value);
        (_clause, Reason) = outer;
    }

    private void SetAll(Value node, AttributeDefinition attribute, Value[] members)
    {
        var isAbsent = members.Length == 0 && node.Instance!.Makeup.SlotOf(attribute)?.IsOptional == true;
        Set(node, attribute, isAbsent ? default : Value.Of(new Aggregate(AggregateKind.Any, members)));
    }

    /// <summary>Matches intermediate instances, in order, with the members that an attribute is to have.</summary>
    private sealed class Sieve(MappingWriter writer, Value value, PathReader read, PathWriter? trim)
    {
        private readonly Aggregate _wanted = Members(value);
        private readonly Multiset _unplaced = new(Members(value));
        private readonly AggregateType _type = writer._clause.MembersType;
        private int _placed;

        /// <summary>The instance, or what <paramref name="own"/> gives if it changed; no value if it goes.</summary>
        public Value Keep(Value instance, Func<Value> own)
        {
            if (writer.Reason == WriteReason.Removal)
                return default;

            var found = Members(read(writer, instance, _type));
            var staying = found.Where(Place).ToArray();
            if (staying.Length == found.Count)
                return instance;
            if (trim is null)
                return default;

            var owned = own();
            writer.HasKeptOthers = false;
            trim(writer, owned, Value.Of(_type.Create(staying)));
            if (staying.Length > 0 || writer.HasKeptOthers)
                return owned;

            writer.Released.Add((StepInstance)owned.Instance!);
            return default;
        }

        public List<Value> Missing() => [.. _wanted.Skip(_placed).Where(_unplaced.Take)];

        // New instances come last, so in an ordered aggregate only a beginning can stay.
        private bool Place(Value member)
        {
            if (_type.Kind is AggregateKind.Set or AggregateKind.Bag)
                return _unplaced.Take(member) || (_type.Kind == AggregateKind.Set && _wanted.Contains(member));
            if (_placed == _wanted.Count || _wanted[_placed] != member)
                return false;

            _placed++;
            return _unplaced.Take(member);
        }
    }
}
