using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>Reads and rewrites raw records, which may be of any entity and may have faults.</summary>
internal static class Records
{
    /// <summary>A parameter by name; missing where the record has no such thing.</summary>
    public static Parameter Field(this StepInstance instance, string name)
    {
        try
        {
            return instance.GetParameter(name);
        }
        catch (Exception error) when (error is ArgumentException or StepException and not StepEditException)
        {
            return Parameter.Missing;
        }
    }

    public static string TextAt(this StepInstance instance, string name) =>
        instance.Field(name) is { Kind: ParameterKind.String } value ? value.Text : "";

    public static StepInstance? At(this StepInstance instance, string name) =>
        instance.Document!.Resolve(instance.Field(name));

    public static StepInstance? Resolve(this StepDocument document, Parameter value) =>
        value.Kind == ParameterKind.Reference ? document.Find(value.Reference) : null;

    public static IEnumerable<StepInstance> Users(this StepInstance instance, string entity) =>
        instance.ReferencedBy.Where(user => user.Is(entity));

    /// <summary>The values in a parameter that are neither lists nor typed.</summary>
    public static IEnumerable<Parameter> Leaves(this Parameter value) => value.Kind switch
    {
        ParameterKind.List => value.Items.SelectMany(Leaves),
        ParameterKind.Typed => Leaves(value.Inner),
        _ => [value],
    };

    public static Parameter Map(this Parameter value, Func<Parameter, Parameter> leaf) => value.Kind switch
    {
        ParameterKind.List => Parameter.FromList(value.Items.Select(item => item.Map(leaf))),
        ParameterKind.Typed => Parameter.FromTyped(value.Text, value.Inner.Map(leaf)),
        _ => leaf(value),
    };

    /// <summary>A record with each parameter passed through a function.</summary>
    public static IReadOnlyList<RecordPart> With(
        this IReadOnlyList<RecordPart> parts, Func<Parameter, Parameter> change) =>
        [.. parts.Select(part => new RecordPart(part.Name, part.Parameters.Select(change)))];

    public static IReadOnlyList<RecordPart> Repoint(
        this IReadOnlyList<RecordPart> parts, StepInstance from, StepInstance to) =>
        parts.With(value => value.Map(leaf => leaf == from.AsReference() ? to.AsReference() : leaf));

    public static Parameter AsReference(this StepInstance instance) => Parameter.FromReference(instance.Number);

    /// <summary>
    /// Gives an instance another record. One of another entity is a new instance, which takes over its users.
    /// </summary>
    /// <returns>Whether the instance itself was changed, rather than replaced.</returns>
    public static bool Rewrite(this StepInstance instance, IReadOnlyList<RecordPart> parts)
    {
        var old = instance.Parts;
        if (old[0].Name != parts[0].Name)
        {
            var heir = instance.Document!.AddInstance(parts);
            foreach (var user in instance.ReferencedBy)
                user.Rewrite(user.Parts.Repoint(instance, heir));
            return false;
        }

        for (var part = 0; part < parts.Count; part++)
        {
            for (var i = 0; i < parts[part].Parameters.Count; i++)
            {
                if (parts[part].Parameters[i] != old[part].Parameters[i])
                    instance.SetParameter(part, i, parts[part].Parameters[i]);
            }
        }

        return true;
    }

    /// <summary>The instance of an object that an operation was given, which must be in the document.</summary>
    public static StepInstance Own(this StepDocument document, StepInstance? instance, object? given) =>
        given is null ? throw new ArgumentNullException(nameof(given))
        : instance?.Document == (document ?? throw new ArgumentNullException(nameof(document))) ? instance!
        : throw new StepEditException($"{given} is not in {document.FileName}.");
}
