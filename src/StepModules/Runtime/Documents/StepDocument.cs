using System.Text;
using StepModules.Documents;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules;

/// <summary>
/// A STEP file in memory: its bytes, an index, and the edits made since. Saving copies whatever was not edited.
/// </summary>
/// <remarks>
/// Any number of threads may read, validate and save a document at once. While one edits it, or changes an object
/// that it tracks, and until those changes are applied, no other may use it.
/// </remarks>
public sealed partial class StepDocument
{
    private FeatureSet? _features;

    /// <summary>Starts an empty document. Its FILE_SCHEMA follows from what is added.</summary>
    /// <param name="schemas">The schemas to work under; null for the built-in modules.</param>
    public StepDocument(SchemaSet? schemas = null)
        : this(ExchangeFile.CreateEmpty(), new StepLoadOptions { Schemas = schemas }) => IsNew = true;

    internal StepDocument(ExchangeFile file, StepLoadOptions options)
    {
        Store = new(this, file, SchemasFor(options.Schemas));
        Schemas = options.Schemas ?? Store.Schemas;
        Arm = new(Store, options.StrictMapping) { CheckWritten = CheckWritten };
    }

    /// <summary>The path or name that messages give for this document.</summary>
    public string FileName => Store.File.FileName ?? "document";

    /// <summary>The header section. Changes to it are saved.</summary>
    public StepHeader Header => Store.File.Header;

    /// <summary>The schemas that the document is read under.</summary>
    /// <remarks>Under a whole protocol, the built-in modules can be used beside them.</remarks>
    public SchemaSet Schemas { get; }

    /// <summary>
    /// What was recovered from in the records read so far, and what edits have had to change besides.
    /// </summary>
    public IReadOnlyList<StepWarning> Warnings => Store.File.Warnings;

    /// <summary>Every instance, foreign ones included, in the order of the file.</summary>
    public IReadOnlyCollection<StepInstance> Instances => new InstanceCollection(Store);

    /// <summary>Whether it was started from nothing, rather than loaded.</summary>
    internal bool IsNew { get; }

    internal InstanceStore Store { get; }

    internal ArmPopulation Arm { get; }

    internal FeatureSet Features => _features ?? LazyInitializer.EnsureInitialized(ref _features, () => new(this))!;

    /// <summary>Reads a file, plain or compressed, and closes it again.</summary>
    /// <exception cref="StepFormatException">The file cannot be used; the message says where and why.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static StepDocument Load(
        string path, StepLoadOptions? options = null, CancellationToken cancellation = default) =>
        new(ExchangeFile.Load(path, options ??= new(), cancellation), options);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="StepFormatException">The content cannot be used; the message says where and why.</exception>
    public static StepDocument Load(
        Stream stream, StepLoadOptions? options = null, CancellationToken cancellation = default) =>
        new(ExchangeFile.Load(stream, options ??= new(), cancellation), options);

    /// <summary>Reads the bytes of a file, plain or compressed. The document has its own copy of them.</summary>
    /// <exception cref="StepFormatException">The content cannot be used; the message says where and why.</exception>
    public static StepDocument Load(
        byte[] content, StepLoadOptions? options = null, CancellationToken cancellation = default) =>
        Load(new MemoryStream(content ?? throw new ArgumentNullException(nameof(content))), options, cancellation);

    /// <summary>Reads the text of a file. What it has beyond ASCII is saved as UTF-8.</summary>
    /// <exception cref="StepFormatException">The text cannot be used; the message says where and why.</exception>
    /// <exception cref="ArgumentException">It has half of a surrogate pair.</exception>
    public static StepDocument Parse(
        string text, StepLoadOptions? options = null, CancellationToken cancellation = default)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        return Load(utf8.GetBytes(text ?? throw new ArgumentNullException(nameof(text))), options, cancellation);
    }

    /// <summary>The instance with that number, or null.</summary>
    public StepInstance? Find(long number) => Store.Find(number);

    /// <summary>
    /// The instances of an entity and its subtypes, in the order of the file. Foreign entities such as
    /// <c>cylindrical_surface</c> are known too, and so are short names.
    /// </summary>
    /// <exception cref="ArgumentException">No schema, table or record has the name.</exception>
    public IEnumerable<StepInstance> InstancesOf(string entityName)
    {
        var name = Store.Schemas.Catalog.FindEntity(
            entityName ?? throw new ArgumentNullException(nameof(entityName)))?.Name;
        var rows = Store.RowsWhere(makeup => makeup.EntityNamed(name ?? entityName) is not null);
        return name is not null || rows.Length > 0
            ? rows.Select(Store.LiveAt).OfType<StepInstance>()
            : throw new ArgumentException($"No entity is called '{entityName}'.", nameof(entityName));
    }

    /// <summary>The ARM objects or MIM instances of an entity and its subtypes, in the order of the file.</summary>
    /// <exception cref="InvalidOperationException">The entity is not of this document's schemas.</exception>
    public IEnumerable<T> All<T>()
        where T : StepEntity
    {
        var entity = EntityOf<T>();
        return (entity.Schema.IsArm ? Arm.Extent(entity) : Store.Extent(entity)).Select(found => found.View<T>()!);
    }

    /// <summary>Adds an ARM object or MIM instance, with the new ones that it refers to, and returns it.</summary>
    /// <exception cref="StepEditException">One of them is invalid. Nothing was added.</exception>
    public T Add<T>(T entity)
        where T : StepEntity
    {
        var state = (entity ?? throw new ArgumentNullException(nameof(entity))).State;
        if (state is ArmInstance { Source: { Document: null } gone } stale && stale.Owner == Arm)
            EditGuarded(() => Store.Add(gone));
        else if (state is ArmInstance arm)
            Arm.Write([arm]);
        else
            EditGuard.Run(Store, _ => Store.Add((StepInstance)state));
        return entity;
    }

    /// <summary>
    /// Removes a MIM instance, or an ARM object with the instances that served it alone. The objects that it refers
    /// to stay.
    /// </summary>
    /// <exception cref="StepEditException">Something still refers to it. Nothing was removed.</exception>
    public void Remove(StepEntity entity)
    {
        var state = (entity ?? throw new ArgumentNullException(nameof(entity))).State;
        if (((state as ArmInstance)?.Source ?? state as StepInstance)?.Document != this)
            throw new StepEditException($"{entity} is not in this document.");

        Edit(() =>
        {
            if (state is ArmInstance arm)
                Arm.Remove(arm);
            else
                Store.RemoveUnused((StepInstance)state);
        });
    }

    /// <summary>
    /// Maps the changes of tracked ARM objects to instances. Saving, validating and removing do this first, so it is
    /// needed only to see the changes at MIM level, or to learn early that they are refused.
    /// </summary>
    /// <exception cref="StepEditException">A changed object is invalid. No change was applied.</exception>
    public void ApplyChanges() => Arm.ApplyChanges();

    /// <summary>Forgets the changes of tracked ARM objects that have not been applied.</summary>
    public void DiscardChanges() => Arm.DiscardChanges();

    /// <summary>
    /// Writes the file atomically: if saving fails, a file that was at the path is left whole. The file that the
    /// document came from keeps its form, plain or compressed, whatever its name.
    /// </summary>
    /// <exception cref="IOException">
    /// The file cannot be written, or is the JSON that the document came from.
    /// </exception>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public void Save(string path, IProgress<StepProgress>? progress = null, CancellationToken cancellation = default) =>
        Store.File.Save(path, Edits(), progress, cancellation);

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public void Save(
        Stream stream, IProgress<StepProgress>? progress = null, CancellationToken cancellation = default) =>
        Store.File.Save(stream, Edits(), progress, cancellation);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{FileName} ({Store.Count} instances)");

    /// <summary>The instance of an object that an edit was given; a new or removed one is added first.</summary>
    internal StepInstance InstanceOf(ArmObject arm)
    {
        if (arm.Instance is not { } instance)
            return Add(arm).Instance!;
        if (arm.Arm.Owner != Arm)
            throw new StepEditException($"{arm} belongs to another document.") { Entity = arm };
        if (instance.Document is null)
            Store.Add(instance);
        return instance;
    }

    /// <summary>The schemas to work under, given those that the user named. Only the modules know their own.</summary>
    private static partial SchemaSet SchemasFor(SchemaSet? given);

    /// <summary>Lets the modules refuse the objects of an edit, once all are written.</summary>
    private static partial void CheckWritten(List<ArmInstance> written);

    private Express.EntityDefinition EntityOf<T>() => Store.Schemas.Catalog.EntityOfView(typeof(T))
        ?? throw new InvalidOperationException(
            $"{typeof(T)} is no entity of this document's schemas. Name its schemas in StepLoadOptions.Schemas.");

    private InstanceStore Edits()
    {
        ApplyChanges();
        Store.Origin.PrepareHeader();
        return Store.Origin;
    }

    private sealed class InstanceCollection(InstanceStore store) : IReadOnlyCollection<StepInstance>
    {
        public int Count => store.Count;

        public IEnumerator<StepInstance> GetEnumerator() => store.All.GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
