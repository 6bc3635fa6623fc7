using StepModules.Documents;

namespace StepModules;

public sealed partial class StepDocument
{
    private const int ObjectsPerMirror = 256;

    private StepDocument(StepDocument origin)
    {
        Store = new InstanceStore(this, origin.Store.Origin);
        Arm = new(Store, origin.Arm.IsStrict);
        Schemas = origin.Schemas;
    }

    /// <summary>
    /// Reads what <see cref="All{T}"/> does, in the order of instance numbers and without tracking. That is quicker on
    /// a large file, and takes no memory for the objects that you let go.
    /// </summary>
    /// <remarks>
    /// The objects are read-only copies. They do not show pending changes, and may or may not show edits made later.
    /// Compare them by their instances' numbers, since two copies of one object need not be equal.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The entity is not of this document's schemas.</exception>
    public IEnumerable<T> Scan<T>()
        where T : StepEntity
    {
        var entity = EntityOf<T>();
        var candidates = Store.RowsWhere(entity.Schema.IsArm ? Arm.MayHold(entity) : makeup => makeup.Is(entity));
        return InMirrors(Store.ByNumber(candidates)).Select(instance => instance.As<T>(entity)).OfType<T>();
    }

    /// <summary>A read-only document with the same content and objects of its own.</summary>
    internal StepDocument Mirror() => new(this);

    /// <summary>The instances of some rows, in one mirror after another.</summary>
    /// <remarks>
    /// A mirror is dropped once it holds more objects than it may, and what the next rows lead to is then decoded
    /// again.
    /// <c>spent</c> counts the objects of the dropped mirrors. Each time that it passes twice the file's rows, the same
    /// things are evidently being read over and over, and <c>leeway</c>, the factor on a mirror's allowance, doubles.
    /// After a few doublings one mirror holds all that is shared, so a scan cannot grow with the square of the file.
    /// </remarks>
    internal IEnumerable<StepInstance> InMirrors(int[] rows)
    {
        var (mirror, largestStep) = (Mirror().Store, 0);
        var (leeway, spent) = (1L, 0L);
        for (var i = 0; i < rows.Length; i++)
        {
#if NET
            if (i > 0)
                Store.File.FetchAhead(rows[i - 1], rows[i]);
#endif
            var before = mirror.ObjectCount;
            if (mirror.LiveAt(rows[i]) is { } instance)
                yield return instance;

            // What many objects lead to is read again only after as much else.
            largestStep = Math.Max(largestStep, mirror.ObjectCount - before);
            if (mirror.ObjectCount <= leeway * (ObjectsPerMirror + (2L * largestStep)))
                continue;

            // Objects may lead to several large things in turn, so mirrors grow when they repeat the file's worth.
            spent += mirror.ObjectCount;
            if (spent > 2L * Store.RowCount)
                (leeway, spent) = (leeway * 2, 0);
            (mirror, largestStep) = (Mirror().Store, 0);
        }
    }
}
