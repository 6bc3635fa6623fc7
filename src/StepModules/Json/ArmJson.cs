namespace StepModules.Json;

/// <summary>
/// ARM objects to and from JSON. <see cref="StepJsonConverter"/> does the same inside your own objects.
/// </summary>
public static class ArmJson
{
    /// <summary>An object with all that it refers to, as indented JSON.</summary>
    /// <param name="value">The object.</param>
    /// <param name="schemas">Your own schemas, if they have two entities of one name and the object is new.</param>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static string Serialize(ArmObject value, SchemaSet? schemas = null)
    {
        var arm = (value ?? throw new ArgumentNullException(nameof(value))).Arm;
        var names = ArmNames.For(schemas ?? arm.Population?.Schemas);
        return JsonLayout.Format(writer => new ObjectWriter(names).Write(writer, arm));
    }

    /// <summary>Objects with all that they refer to, as an indented JSON array.</summary>
    /// <param name="values">The objects.</param>
    /// <param name="schemas">Your own schemas, if they have two entities of one name and the objects are new.</param>
    /// <exception cref="ArgumentException">An object is null, or a number is not finite.</exception>
    public static string Serialize(IEnumerable<ArmObject> values, SchemaSet? schemas = null)
    {
        var roots = (values ?? throw new ArgumentNullException(nameof(values)))
            .Select(value => value?.Arm ?? throw new ArgumentException("An object is null.", nameof(values))).ToList();
        var names = ArmNames.For(schemas ?? roots.Find(root => !root.IsNew)?.Population?.Schemas);
        return JsonLayout.Format(writer => new ObjectWriter(names).WriteList(writer, roots, default));
    }

    /// <summary>Reads one object. The document is not changed.</summary>
    /// <param name="json">The JSON.</param>
    /// <param name="document">
    /// Where opaque items, such as faces, are looked up. An object that the JSON gives just as this document has it is
    /// the document's own; any other is new.
    /// </param>
    /// <param name="schemas">The schemas to read under; null for the document's, or else the built-in modules.</param>
    /// <exception cref="StepJsonException">The JSON cannot be used; the message says where and why.</exception>
    public static T Deserialize<T>(string json, StepDocument? document = null, SchemaSet? schemas = null)
        where T : ArmObject => Read<T>([JsonSource.Parse(json)], document, schemas)[0];

    /// <summary>Reads an array of objects, or the objects of a document's ARM form.</summary>
    /// <inheritdoc cref="Deserialize" path="/param"/>
    /// <exception cref="StepJsonException">The JSON cannot be used; the message says where and why.</exception>
    public static IReadOnlyList<T> DeserializeList<T>(
        string json, StepDocument? document = null, SchemaSet? schemas = null)
        where T : ArmObject
    {
        var source = new JsonSource(JsonSource.StreamOf(json), new(null, new(), default));
        if (!source.Root.IsObject)
            return Read<T>(source.Fill(source.Root).AsArray(), document, schemas);

        FileFormat.Read(source, data => throw data.Error("this is a whole document, which StepJson.Load reads"));
        return Read<T>(ArmFile.Objects(source.Root), document, schemas);
    }

    /// <summary>
    /// The JSON Schema (draft 2020-12) of an object, an array of objects and the ARM form of a document.
    /// </summary>
    /// <param name="schemas">The schemas to describe; null for the built-in modules.</param>
    public static string CreateSchema(SchemaSet? schemas = null) =>
        JsonLayout.Format(writer => new SchemaBuilder(ArmNames.For(schemas)).Build().WriteTo(writer)) + "\n";

    private static T[] Read<T>(IReadOnlyList<JsonItem> items, StepDocument? document, SchemaSet? schemas)
        where T : ArmObject => Array.ConvertAll(
        new ObjectReader(ArmNames.For(schemas ?? document?.Store.Schemas), document).Read(items, typeof(T)),
        arm => arm.View<T>()!);
}
