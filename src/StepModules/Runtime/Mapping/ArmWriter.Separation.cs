using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

// Parting an object from its instance, which objects of other families may map to as well.
internal sealed partial class ArmWriter
{
    public void RemoveObject(ArmInstance arm) => EditGuard.Run(_store, guard =>
    {
        _store.Journal.Step?.Note(arm.Memento(_arm), null);
        Guarded(arm, guard, () => Detach(arm));
        _store.Journal.Step?.Note(null, arm.Memento(_arm));
    });

    private static bool IsSeparable(ArmInstance arm) => arm.Mapping.Attributes.Any(mapping => mapping.IsRequiredPath);

    /// <summary>Takes an object out of the document. It keeps its values, and can be added again.</summary>
    private void Detach(ArmInstance arm)
    {
        var source = arm.Source!;
        Hold(arm);
        if (arm.Mapping.Identity is not null)
        {
            foreach (var entity in arm.Mapping.Leaves.SelectMany(leaf => leaf.Written).SelectMany(w => w.Makeup.Leaves))
                _steps.Drop(Value.Of(source), entity);
        }
        else if (IsSeparable(arm) && Siblings(arm).Any())
        {
            ClearRequiredPaths(arm, source);
        }
        else
        {
            RemoveInstance(arm, source);
        }

        Rebind(arm, null);
        arm.Unpin();
    }

    /// <summary>The members of its instance's lists that an object does not show, which must move with it.</summary>
    private List<(AttributeDefinition Holder, Value Member)> UnlistedMembers(ArmInstance arm) =>
    [
        .. from mapping in arm.Mapping.Attributes
           where mapping is { StoredIn: not null, ValueType.Resolved: AggregateType }
           from member in MappingReader.Members(_steps.Get(Value.Of(arm.Source), mapping.StoredIn!))
           where !_steps.ToArm(member, MappingReader.MemberType(mapping.ValueType)).Exists
           select (mapping.StoredIn!, member),
    ];

    private void RemoveInstance(ArmInstance arm, StepInstance source)
    {
        var traced = _arm.Trace(arm).Skip(1).ToList();
        _steps.Intermediates.UnionWith(traced);
        foreach (var mapping in arm.Mapping.Attributes)
        {
            if (_arm.Trace(arm, mapping).Skip(1).Any(instance => instance.Targets().Contains(source)))
                _steps.Write(mapping, Value.Of(source), default, WriteReason.Removal);
        }

        foreach (var entity in arm.Mapping.Entities)
            entity.Release?.Invoke(_steps, Value.Of(source));

        _steps.Released.AddRange(source.Targets());
        _store.RemoveUnused(source);
    }

    /// <summary>
    /// Gives an object an instance of its own before it changes an attribute that another object reads too, like the
    /// side of a style that is both a colour and a wireframe.
    /// </summary>
    private void SeparateFromSiblings(ArmInstance arm)
    {
        if (!IsSeparable(arm))
            return;

        var source = arm.Source!;
        var changed = arm.Mapping.Attributes
            .Where(mapping => mapping.StoredIn is not null && arm.HasChanged(mapping.Attribute) &&
                _arm.ReadAttribute(source, mapping, arm.Makeup.SlotOf(mapping.Attribute)!)
                    != arm.Stored(mapping.Attribute))
            .Select(mapping => mapping.StoredIn).ToList();
        var siblings = Siblings(arm).ToList();
        var read = siblings.SelectMany(sibling => sibling.Mapping.Attributes);
        if (!read.Any(mapping => changed.Contains(mapping.StoredIn)))
            return;

        var copy = source.Copy();
        foreach (var user in _store.Index.Referrers(source))
        {
            var holding = user.Makeup.ExplicitSlots
                .Where(slot => user.Stored(slot).Aggregate?.Contains(Value.Of(source)) == true);
            foreach (var slot in holding)
                _steps.Link(Value.Of(user), slot.Attribute, Value.Of(copy));
        }

        siblings.ForEach(sibling => ClearRequiredPaths(sibling, copy));
        ClearRequiredPaths(arm, source);
        Rebind(arm, copy);
    }

    private IEnumerable<ArmInstance> Siblings(ArmInstance arm) =>
        _arm.ReadAll(arm.Source!).Where(other => other.Family != arm.Family && IsSeparable(other));

    private void ClearRequiredPaths(ArmInstance arm, StepInstance instance)
    {
        foreach (var mapping in arm.Mapping.Attributes.Where(mapping => mapping.IsRequiredPath))
            _steps.Write(mapping, Value.Of(instance), default, WriteReason.Removal);
    }

    private void Rebind(ArmInstance arm, StepInstance? source)
    {
        var (family, before) = (arm.Family!, arm.Source!);
        arm.Unbind();
        _store.Journal.OnRollback(() => arm.Bind(_arm, family, before));
        if (source is null)
            return;

        arm.Bind(_arm, family, source);
        _store.Journal.OnRollback(arm.Unbind);
    }
}
