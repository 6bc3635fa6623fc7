using StepModules.Express;
using StepModules.Part21;

namespace StepModules;

// Changes to what an instance refers to, in declared and foreign parameters alike.
public sealed partial class StepInstance
{
    /// <summary>Whether a parameter is a reference to the target, rather than a list that holds one.</summary>
    internal bool RefersDirectlyTo(StepInstance target) => IsForeign
        ? Record.Parts.Any(part => part.ParameterArray.Contains(Parameter.FromReference(target.Number)))
        : Array.Exists(Values, value => value.Instance == target);

    /// <summary>Makes each of its references one to what a function gives for the target.</summary>
    internal void Redirect(Func<StepInstance, StepInstance> replace) =>
        ChangeReferences((target, _) => [replace(target)]);

    /// <summary>
    /// Adds, to each of its lists, the companions of the members: beside them, or at the end of a long one.
    /// </summary>
    internal void ListBeside(Dictionary<StepInstance, StepInstance> companions)
    {
        var lists = Array.FindAll(Makeup.ExplicitSlots, slot => Stored(slot).Aggregate is not null);
        if (IsForeign || lists is not [var only] || Stored(only).Aggregate is not { IsLong: true } members
            || members.HasAggregates || members.Kind != AggregateKind.Set || members.Count < companions.Count)
        {
            ChangeReferences((target, isMember) =>
                isMember && companions.TryGetValue(target, out var other) ? [target, other] : [target]);
            return;
        }

        var gained = companions.Select(pair => (Position: members.IndexOf(Value.Of(pair.Key)), Companion: pair.Value))
            .Where(one => one.Position >= 0).OrderBy(one => one.Position).Select(one => Value.Of(one.Companion));
        Store(only.Attribute, Value.Of(gained.Aggregate(members, (all, member) => all.Append(member))));
    }

    private void ChangeReferences(Func<StepInstance, bool, StepInstance[]> change)
    {
        var record = Record;
        for (var part = 0; part < record.Parts.Length; part++)
        {
            var parameters = record.Parts[part].ParameterArray;
            for (var index = 0; index < parameters.Length; index++)
            {
                if (Changed(parameters[index], false)[0] is var now && now != parameters[index])
                    Replace(part, index, now);
            }
        }

        Parameter[] Changed(Parameter value, bool isMember) => value.Kind switch
        {
            ParameterKind.Reference when Owner!.Find(value.Reference) is { } target =>
                Array.ConvertAll(change(target, isMember), one => Parameter.FromReference(one.Number)),
            ParameterKind.List => [Parameter.FromList(value.ItemArray.SelectMany(member => Changed(member, true)))],
            ParameterKind.Typed => [Parameter.FromTyped(value.Text, Changed(value.Inner, false)[0])],
            _ => [value],
        };
    }
}
