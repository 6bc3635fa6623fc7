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
    internal void Redirect(Func<StepInstance, StepInstance> replace) => ChangeReferences((target, _) => [replace(target)]);

    /// <summary>Adds, to each of its lists, what a function gives for the members.</summary>
    internal void ListBeside(Func<StepInstance, StepInstance?> companion) =>
        ChangeReferences((target, isMember) => isMember && companion(target) is { } other ? [target, other] : [target]);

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
