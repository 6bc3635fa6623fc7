using StepModules.Express;

namespace StepModules.Editing;

/// <summary>Finds the document and the users of an ARM object.</summary>
internal static class ObjectExtensions
{
    /// <summary>Its instance; null while it is in no document.</summary>
    public static StepInstance? LiveInstance(this ArmObject arm) =>
        arm.Instance is { Document: not null } instance ? instance : null;

    public static StepDocument RequireDocument(this ArmObject arm) => arm.Instance?.Document
        ?? throw new StepEditException($"{arm} is in no document. Add it to one first.") { Entity = arm };

    /// <summary>Refuses an object of another document. One that is in none passes.</summary>
    public static void RefuseIfNotOf(this ArmObject arm, StepDocument document)
    {
        if (arm.Instance?.Document is { } own && own != document)
            throw new StepEditException($"{arm} belongs to another document.") { Entity = arm };
    }

    /// <summary>
    /// The objects that may refer to one by a MIM attribute: those whose instances do, and those with pending changes.
    /// The caller asks each of them, and so sees changes that have not been applied.
    /// </summary>
    public static IEnumerable<T> PossibleUsers<T>(this StepInstance? instance, AttributeDefinition attribute)
        where T : ArmObject => instance is null
        ? []
        : instance.UsedIn(attribute).Select(user => user.As<T>())
            .Concat(instance.Owner!.Document.Arm.PendingUsersOf(instance).Select(changed => changed.View<T>()))
            .OfType<T>().Distinct();

    /// <summary>
    /// A copy of an argument that an edit is about to use, which may be a lazy query of the document.
    /// </summary>
    public static List<T> Snapshot<T>(this IEnumerable<T>? objects, string parameter)
        where T : class
    {
        List<T> copy = [.. objects ?? throw new ArgumentNullException(parameter)];
        return copy.Exists(one => one is null) ? throw new ArgumentException("A member is null.", parameter) : copy;
    }
}
