using System.ComponentModel;
using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The steps that generated code and conversion functions build a reference path with. A step that leads to an
/// intermediate instance gives one that is safe to change: a new one, or a copy where others share it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class MappingWriter : MappingReader
{
    private readonly ArmWriter _objects;
    private readonly DefaultFiller _defaults;
    private readonly Dictionary<PathCondition, StepInstance> _joinable = [];

    internal MappingWriter(ArmPopulation arm, ArmWriter objects, DefaultFiller defaults)
        : base(arm) => (_objects, _defaults) = (objects, defaults);

    /// <summary>The ARM object that is being written.</summary>
    public ArmObject Object => _objects.Current.View<ArmObject>()!;

    /// <summary>The instances that steps have stopped referring to.</summary>
    internal List<StepInstance> Released { get; } = [];

    /// <summary>
    /// The instances to remove once released and unused, although they are ARM objects in their own right.
    /// </summary>
    internal HashSet<StepInstance> Intermediates { get; } = [];

    /// <summary>Makes the node an instance of the entity too.</summary>
    public void Also(Value node, EntityDefinition entity)
    {
        if (node.Instance is { } instance && !Is(node, entity))
            instance.SetMakeup(_objects.Combine(instance.Makeup, entity));
    }

    /// <summary>Makes the node no longer an instance of the entity.</summary>
    public void Drop(Value node, EntityDefinition entity)
    {
        if (node.Instance is not StepInstance instance || !Is(node, entity))
            return;

        Released.AddRange(instance.Targets());
        instance.SetMakeup(instance.Makeup.Without(entity) ?? throw Refuse($"{instance.Label} is nothing but that"));
    }

    /// <summary>An ARM value as the MIM holds it, as a value of the given defined type if any.</summary>
    public Value ToMim(Value value, DefinedType? type = null)
    {
        var converted = value switch
        {
            { Instance: ArmInstance arm } => Value.Of(_objects.InstanceOf(arm)),
            { Aggregate: { } members } =>
                Value.Of(new Aggregate(AggregateKind.Any, [.. members.Select(m => ToMim(m))])),
            _ => value.WithType(null),
        };
        return type?.Conform(Fit(converted, type)) ?? converted;
    }

    /// <summary>Sets an attribute of the node to a MIM value.</summary>
    public void Set(Value node, AttributeDefinition attribute, Value value)
    {
        var instance = (StepInstance)node.Instance!;
        var slot = instance.Makeup.SlotOf(attribute);
        if (slot is null || slot.IsDerived)
            throw Refuse($"{instance.Label} has no place for it");

        var before = instance.Stored(slot);
        Released.AddRange(References.In(References.Difference(before, value).Gone).Cast<StepInstance>());
        _objects.Blame(instance, attribute);
        try
        {
            var stale = before.Instance is not null && before != value ? _defaults.Watch(instance, slot) : null;
            instance.Store(attribute, Fit(value, slot.Type));
            foreach (var (dependent, fresh) in stale?.Invoke() ?? [])
                Set(node, dependent, fresh);
        }
        catch (StepEditException refusal) when (refusal.Entity is null)
        {
            throw Refuse(refusal.Message.TrimEnd('.'));
        }
    }

    /// <summary>Replaces those members of an aggregate attribute that meet a condition, and keeps the others.</summary>
    public void SetMembers(Value node, AttributeDefinition attribute, PathCondition replaced, IEnumerable<Value> values)
    {
        var kept = Members(Get(node, attribute)).Where(member => !replaced(this, member));
        SetAll(node, attribute, [.. kept, .. values]);
    }

    /// <summary>
    /// Sets the member of an aggregate attribute at an EXPRESS index, which is at most one past the last.
    /// </summary>
    public void SetMember(Value node, AttributeDefinition attribute, int index, Value value)
    {
        var members = Members(Get(node, attribute));
        var first = attribute.Type.Resolved is AggregateType { Kind: AggregateKind.Array } array ? array.Lower : 1;
        var at = index - first;
        if (at > members.Count)
            throw Refuse($"{attribute} lacks the members before number {index}");
        Value[] replaced = [.. members.Take(at), .. value.Exists ? [value] : (Value[])[], .. members.Skip(at + 1)];
        Set(node, attribute, Value.Of(new Aggregate(AggregateKind.Any, replaced)));
    }

    /// <summary>The instance that an attribute refers to, made if it does not meet the condition.</summary>
    public Value Own(Value node, AttributeDefinition attribute, PathCondition fits, params EntityDefinition[] entities)
    {
        var current = Get(node, attribute);
        var owned = OwnOrNew(node, current.Instance is not null && fits(this, current) ? current : default, entities);
        if (owned != current)
            Set(node, attribute, owned);
        return owned;
    }

    /// <summary>The first member of an aggregate attribute that meets the condition, added if there is none.</summary>
    public Value OwnMember(
        Value node, AttributeDefinition attribute, PathCondition fits, params EntityDefinition[] entities)
    {
        var members = Members(Get(node, attribute));
        var current = members.FirstOrDefault(member => member.Instance is not null && fits(this, member));
        var owned = OwnOrNew(node, current, entities);
        if (!current.Exists)
            Set(node, attribute, Value.Of(members.Append(owned)));
        else if (owned != current)
            Set(node, attribute, Value.Of(members.WithMembers([.. members.Select(m => m == current ? owned : m)])));
        return owned;
    }

    /// <summary>The first instance that refers to the node and meets the condition, made if there is none.</summary>
    public Value OwnUser(
        Value node, AttributeDefinition attribute, PathCondition fits, params EntityDefinition[] entities)
    {
        var user = Users(node, attribute).FirstOrDefault(user => fits(this, user));
        if (user.Exists && Members(Get(user, attribute)).Count <= 1)
            return user;
        if (!user.Exists)
            return Link(New(entities), attribute, node);

        var copy = Value.Of(((StepInstance)user.Instance!).Copy());
        SetMembers(user, attribute, (_, member) => member == node, []);
        SetMembers(copy, attribute, (_, member) => member != node, []);
        return copy;
    }

    /// <summary>
    /// Adds the node to the aggregate of any instance that meets the condition, made if there is none.
    /// </summary>
    public Value Join(Value node, AttributeDefinition attribute, PathCondition fits, params EntityDefinition[] entities)
    {
        if (_joinable.GetValueOrDefault(fits) is not { Document: not null } group || !fits(this, Value.Of(group)))
        {
            _joinable[fits] = group = Arm.Store.Extent(attribute.Owner).Cast<StepInstance>()
                .FirstOrDefault(candidate => fits(this, Value.Of(candidate))) ?? (StepInstance)New(entities).Instance!;
        }

        return Link(Value.Of(group), attribute, node);
    }

    /// <summary>Makes an attribute of the user refer to the target, as one more member if it is an aggregate.</summary>
    public Value Link(Value user, AttributeDefinition attribute, Value target)
    {
        var isAggregate = attribute.Type.Resolved is AggregateType;
        Set(user, attribute, isAggregate ? Value.Of(Members(Get(user, attribute)).Append(target)) : target);
        return user;
    }

    /// <summary>
    /// Takes the node out of the instances that refer to it and meet the condition, removing those left idle.
    /// </summary>
    public void RemoveUsers(Value node, AttributeDefinition attribute, PathCondition fits)
    {
        foreach (var user in Users(node, attribute).Where(user => fits(this, user)))
        {
            if (Members(Get(user, attribute)) is { Count: > 1 } members)
            {
                if (members.IsLong)
                    Set(user, attribute, Value.Of(members.Without(node)));
                else
                    SetMembers(user, attribute, (_, member) => member == node, []);
                continue;
            }

            RemoveWithMarks((StepInstance)user.Instance!);
        }
    }

    /// <summary>A new instance of the entities, with no attribute set.</summary>
    public Value New(params EntityDefinition[] entities)
    {
        var instance = new StepInstance(Makeup.Of(entities)!);
        Arm.Store.Add(instance);
        return Value.Of(instance);
    }

    /// <summary>The exception that refuses the attribute being written, for a reason.</summary>
    public StepEditException Refuse(string reason) => _objects.Refusal(reason);

    private Value OwnOrNew(Value holder, Value current, EntityDefinition[] entities)
    {
        if (current.Instance is not StepInstance instance)
            return New(entities);
        if (!Arm.Store.Index.IsReferenced(instance, besides: (StepInstance)holder.Instance!))
            return current;

        var copy = instance.Copy();
        Intermediates.Add(copy);
        return Value.Of(copy);
    }

    // The ARM often has text where the MIM has an enumeration.
    private Value Fit(Value value, ExpressType type) => (type.Resolved, value) switch
    {
        (EnumerationType enumeration, { Text: { } text }) => enumeration.Items.Contains(text)
            ? Value.OfEnumeration(text)
            : throw Refuse($"it is {value}, but must be one of '{string.Join("', '", enumeration.Items)}'"),
        (SimpleType { Kind: ValueKind.String }, { Kind: ValueKind.Enumeration }) => Value.Of(value.Text),
        _ => value,
    };

    // A condition on the path may have read an instance that only marks this one, such as the role of a date.
    private void RemoveWithMarks(StepInstance instance)
    {
        var marks = Arm.Store.Index.Referrers(instance).Where(mark =>
            Intermediates.Contains(mark) && !Arm.ReadAll(mark).Any() &&
            mark.Makeup.ExplicitSlots.Any(slot => mark.Stored(slot).Instance == instance));
        foreach (var gone in marks.Append(instance).ToList())
        {
            Released.AddRange(gone.Targets());
            Arm.Store.RemoveUnused(gone);
        }
    }
}
