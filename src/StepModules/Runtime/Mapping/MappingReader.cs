using System.ComponentModel;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>The steps that generated code and conversion functions follow a reference path with.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class MappingReader
{
    private static readonly Aggregate NoMembers = new(AggregateKind.Any);

    private (Evaluation? Evaluation, long Version) _current;

    internal MappingReader(ArmPopulation arm) => Arm = arm;

    /// <summary>Whether the conditions marked STRICT must hold.</summary>
    public bool IsStrict => Arm.IsStrict;

    /// <summary>Where set, collects the instances whose attributes are read.</summary>
    internal List<StepInstance>? Visited { get; init; }

    /// <summary>Where set, one list of one instance reads as just these of its members.</summary>
    internal (StepInstance Source, AttributeDefinition Holder, Aggregate Members)? Excerpt { get; init; }

    /// <summary>While an attribute is written: what stands in the file for the value that it had.</summary>
    internal Value Replaced { get; set; }

    private protected ArmPopulation Arm { get; }

    private protected Evaluation Evaluation
    {
        get
        {
            if (_current.Evaluation is null || _current.Version != Arm.Store.Version)
                _current = (new(Arm.Store), Arm.Store.Version);
            return _current.Evaluation;
        }
    }

    /// <summary>Whether the node is an instance of the entity.</summary>
    public static bool Is(Value node, EntityDefinition entity) => node.Instance?.Makeup.Is(entity) == true;

    /// <summary>Whether the node is an instance of the entity, or of one that nothing is known of.</summary>
    public static bool MayBe(Value node, EntityDefinition entity) =>
        node.Instance?.Makeup is { } makeup && (makeup.Is(entity) || makeup.HasUnknownPart);

    /// <summary>Whether the node is a value of exactly this defined type, or one that this select has.</summary>
    public static bool Is(Value node, DefinedType type) => type.Resolved is SelectType select
        ? select.Members.Any(
            member => member is EntityDefinition entity ? Is(node, entity) : Is(node, (DefinedType)member))
        : node.Type is { } own && Twins.Match(own, type);

    /// <summary>
    /// The node as a typed view, for a conversion function; null if it is no <typeparamref name="T"/>.
    /// </summary>
    public static T? As<T>(Value node)
        where T : StepEntity => node.Instance?.View<T>();

    /// <summary>The members of an aggregate; none for any other value.</summary>
    public static Aggregate Members(Value node) => node.Aggregate ?? NoMembers;

    /// <summary>The member of an aggregate at an EXPRESS index, or no value.</summary>
    public static Value Member(Value node, int index) =>
        node.Aggregate is { } members && index - members.LowIndex is >= 0 and var at && at < members.Count
            ? members[at]
            : default;

    /// <summary>The type of the members of an aggregate type.</summary>
    public static ExpressType MemberType(ExpressType type) => ((AggregateType)type.Resolved).Member;

    /// <summary>The found values that exist, as an aggregate of an ARM type; no value if there are none.</summary>
    public static Value Collect(ExpressType type, IEnumerable<Value> found) =>
        KeepPresent((AggregateType)type.Resolved, found.ToArray());

    /// <summary>Whether a MIM value may be overwritten: it is unset, or what the ARM attribute had so far.</summary>
    public bool IsFree(Value mim) => mim == default || (Replaced.Exists && mim.WithType(null) == Replaced);

    /// <summary>An explicit or derived attribute of the node.</summary>
    public Value Get(Value node, AttributeDefinition attribute)
    {
        if (node.Instance is not { } instance || instance.Makeup.SlotOf(attribute) is not { } slot)
            return default;
        if (instance is StepInstance { Owner: not null } stored)
            Visited?.Add(stored);
        if (Excerpt is var (source, holder, members) && source == instance && holder == attribute)
            return Value.Of(members);
        return slot is { IsExplicit: true, IsDerived: false } ? instance.Stored(slot) : Evaluation.Get(node, attribute);
    }

    /// <summary>The instances whose attribute refers to the node.</summary>
    public Aggregate Users(Value node, AttributeDefinition attribute) =>
        node.Instance is { } instance && Arm.Store.UsedIn(instance, attribute) is { Length: > 0 } users
            ? new(AggregateKind.Set, Array.ConvertAll(users, Value.Of))
            : NoMembers;

    /// <summary>A MIM value as one of an ARM type; no value if it is not one.</summary>
    public Value ToArm(Value mim, ExpressType type)
    {
        switch (type.Resolved)
        {
            case EntityDefinition entity:
                return mim.Instance is { } instance ? Value.Of(ToArm(instance, entity)) : default;
            case AggregateType aggregate when mim.Aggregate is { } members:
                var converted = new Value[members.Count];
                for (var i = 0; i < converted.Length; i++)
                    converted[i] = ToArm(members[i], aggregate.Member);
                return KeepPresent(aggregate, converted);
            case SelectType select:
                return ToChoice(mim, select, isNamesake: true) is { Exists: true } namesake
                    ? namesake
                    : ToChoice(mim, select, isNamesake: false);
            case EnumerationType enumeration when mim.Text is { } text && enumeration.IndexOf(text) is >= 0 and var at:
                return type.Conform(Value.OfEnumeration(enumeration.Items[at]));
            case SimpleType { Kind: ValueKind.String } when mim.Kind == ValueKind.Enumeration:
                return type.Conform(Value.Of(mim.Text));
            case SimpleType simple when simple.Kind == mim.Kind || (simple.Kind == ValueKind.Real && mim.IsNumber):
                return type.Conform(mim.WithType(null));
            default:
                return default;
        }
    }

    private static Value KeepPresent(AggregateType type, Value[] members)
    {
        const int mostComparedInPairs = 8;
        var isSet = type.Kind == AggregateKind.Set;
        var seen = isSet && members.Length > mostComparedInPairs ? new HashSet<Value>() : null;
        var count = 0;
        foreach (var member in members)
        {
            if (member.Exists && (!isSet || (seen?.Add(member) ?? Array.IndexOf(members, member, 0, count) < 0)))
                members[count++] = member;
        }

        Array.Resize(ref members, count);
        return count == 0 ? default : Value.Of(type.Create(members));
    }

    private Value ToChoice(Value mim, SelectType select, bool isNamesake)
    {
        foreach (var choice in select.Members)
        {
            if (string.Equals(choice.Name, mim.Type?.Name, StringComparison.OrdinalIgnoreCase) == isNamesake &&
                ToArm(mim, choice) is { Exists: true } value)
            {
                return value;
            }
        }

        return default;
    }

    private ArmInstance? ToArm(Instance instance, EntityDefinition entity)
    {
        if (Arm.Table.FamilyOf(entity) is not { } family)
            return null;

        var arm = instance is StepInstance { Owner: not null } stored
            ? Arm.Read(stored, family, entity.IsAbstract ? entity : null)
            : ReadComputed((StepInstance)StepInstance.Viewable(instance), family);
        return arm?.Makeup.Is(entity) == true ? arm : null;
    }

    // What a derived attribute constructs is in no file, so its object is a new one.
    private ArmInstance? ReadComputed(StepInstance instance, ArmFamily family) =>
        family.Recognise(this, instance) is { } makeup ? Arm.ReadUntracked(instance, family, makeup) : null;
}
