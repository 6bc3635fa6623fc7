using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationResourceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// Gives the instance of a document that has certain values, and adds one only if there is none. Styles are thus
/// shared, and are never changed in place. What it remembers is checked before use, so no edit can make it wrong.
/// </summary>
internal sealed class StylePool(InstanceStore store)
{
    private readonly Dictionary<Key, StepInstance> _known = [];
    private readonly HashSet<Makeup> _searched = [];

    /// <summary>The styles that it has added to the document, or brought back, since this was last cleared.</summary>
    public List<StepInstance> Added { get; } = [];

    /// <summary>The document's equal of a new style.</summary>
    public T Shared<T>(T style)
        where T : MimEntity => Find(style.Instance, () =>
        {
            Add(style.Instance);
            return style.Instance;
        }).View<T>()!;

    /// <summary>
    /// A style like an old one but for a change. All else stays: its name, its subtype, and what cannot be read.
    /// </summary>
    public T Changed<T>(T old, Action<T> change)
        where T : MimEntity => ChangedUnlessEmpty(old, change, _ => false)!;

    /// <summary>As <see cref="Changed"/>, but null if the change has left nothing.</summary>
    public T? ChangedUnlessEmpty<T>(T old, Action<T> change, Func<T, bool> isEmpty)
        where T : MimEntity
    {
        var (original, draft) = (old.Instance, new StepInstance(old.EntityDefinition.Makeup));
        var slots = Array.FindAll(draft.Makeup.ExplicitSlots, slot => !slot.IsDerived);
        foreach (var slot in slots)
            draft.StoreInPlace(slot.Attribute, original.Stored(slot.Attribute));
        change(draft.View<T>()!);

        var changed = Array.FindAll(slots, slot => draft.Stored(slot) != original.Stored(slot.Attribute));
        if (changed.Length == 0)
            return old;
        if (isEmpty(draft.View<T>()!))
            return null;

        // Some exporters leave out names that the schema demands, and a copy need not repeat that fault.
        var nameless = Array.FindAll(slots,
            slot => !slot.IsOptional && slot.Type.Resolved == SimpleType.String && draft.Stored(slot) == default);
        Array.ForEach(nameless, slot => draft.Store(slot.Attribute, Value.Of("")));
        changed = [.. changed, .. nameless];
        return (store.Schemas.Catalog.AsStored(draft.Makeup) == original.Makeup
            ? Find(draft, Copy)
            : Copy()).View<T>()!;

        StepInstance Copy()
        {
            var copy = original.Copy();
            Added.Add(copy);
            Array.ForEach(changed, slot => copy.Store(slot.Attribute, draft.Stored(slot)));
            return copy;
        }
    }

    private void Add(StepInstance style)
    {
        store.Add(style);
        Added.Add(style);
    }

    private StepInstance Find(StepInstance wanted, Func<StepInstance> add)
    {
        var makeup = store.Schemas.Catalog.AsStored(wanted.Makeup);
        var key = Key.Of(wanted, makeup);

        // An equal one refers to the same instances, so it is enough to look through the users of one of them.
        var targets = wanted.Targets();
        var anchor = targets.Count < 2
            ? targets.FirstOrDefault()
            : targets.OrderBy(target => target.Owner?.Index.MostUsers(target) ?? -1).First();
        if (anchor is null && _searched.Add(makeup))
            LearnAll(makeup);

        if (!_known.TryGetValue(key, out var found) || found.Owner != store || !key.Equals(Key.Of(found)))
            found = anchor?.ReferencedBy.FirstOrDefault(user => user.Makeup == makeup && key.Equals(Key.Of(user)));
        if (found is null)
            return _known[key] = add();

        if (found.IsRemoved)
            Add(found);
        return _known[key] = found;
    }

    // A file may repeat one colour for every face, and only the first of each gets an object.
    private void LearnAll(Makeup wanted)
    {
        foreach (var copy in store.Document.InMirrors(store.RowsWhere(makeup => makeup == wanted)))
        {
            if (!_known.ContainsKey(Key.Of(copy)) && store.At(copy.Row) is var existing &&
                EditGuard.LocalFaults(existing, store).Count == 0)
            {
                _known.TryAdd(Key.Of(existing), existing);
            }
        }
    }

    /// <summary>What makes two styles the same: all of their values, but for the name of a mixed colour.</summary>
    private sealed record Key(Makeup Makeup, Value[] Values)
    {
        public static Key Of(StepInstance instance, Makeup? makeup = null)
        {
            makeup ??= instance.Makeup;
            var values = Array.ConvertAll(makeup.ExplicitSlots, slot => instance.Stored(slot.Attribute));
            if (makeup.SlotOf(ColourSpecification_Name) is { } name)
                values[name.Index] = default;
            return new(makeup, values);
        }

        public bool Equals(Key? other)
        {
            var isEqual = Makeup == other?.Makeup;
            for (var i = 0; isEqual && i < Values.Length; i++)
                isEqual = Values[i].Equals(other!.Values[i]);
            return isEqual;
        }

        public override int GetHashCode()
        {
            var hash = Makeup.Hash;
            foreach (var value in Values)
                hash = unchecked((hash * 486187739) + value.GetHashCode());
            return hash;
        }
    }
}
