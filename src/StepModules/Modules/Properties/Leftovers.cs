using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.BasicAttributeSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>Removes an instance with what served it alone.</summary>
internal static class Leftovers
{
    private static readonly AttributeDefinition[] NoteRoles =
    [
        IdAttribute_IdentifiedItem, NameAttribute_NamedItem, DescriptionAttribute_DescribedItem,
        RoleAssociation_ItemWithRole,
    ];

    /// <summary>Removes an instance, or refuses if more than a note refers to it; then sweeps its parts.</summary>
    public static void Remove(StepInstance instance, Func<StepInstance, bool> isDisposable)
    {
        var parts = instance.Targets();
        foreach (var note in NotesOn(instance))
        {
            parts.AddRange(note.Targets());
            instance.Owner!.RemoveUnused(note);
        }

        instance.Owner!.RemoveUnused(instance);
        Sweep(parts, isDisposable);
    }

    /// <summary>Removes the candidates that are disposable and unused, then likewise their parts.</summary>
    public static void Sweep(IEnumerable<StepInstance> candidates, Func<StepInstance, bool> isDisposable)
    {
        var pending = new Stack<StepInstance>(candidates);
        while (pending.Count > 0)
        {
            var instance = pending.Pop();
            if (instance.IsRemoved || !isDisposable(instance) || IsShared(instance, besides: null))
                continue;

            foreach (var going in NotesOn(instance).Append(instance))
            {
                going.Targets().ForEach(pending.Push);
                going.Owner!.RemoveUnused(going);
            }
        }
    }

    /// <summary>Whether anything refers to an instance besides one user, or else the notes on it.</summary>
    public static bool IsShared(StepInstance instance, StepInstance? besides)
    {
        var store = instance.Owner!;
        var allowed = besides is null ? NotesOn(instance) : [besides];
        return allowed.Count < 2
            ? store.Index.IsReferenced(instance, allowed.FirstOrDefault())
            : store.WhyPinned(instance) is not null || instance.ReferencedBy.Count > allowed.Count;
    }

    /// <summary>The instances that only give another an id, a name, a description or a role.</summary>
    private static List<StepInstance> NotesOn(StepInstance instance) => [.. NoteRoles.SelectMany(instance.UsedIn)];
}
