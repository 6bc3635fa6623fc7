using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// Lets <see cref="JsonSerializer"/> read and write ARM objects, documents, occurrences and trees, and instances and
/// their MIM views, which it names by number. On .NET 8 and later these types name it themselves, so add it to the
/// options only on .NET Framework, or to name a document or schemas. It works with a source-generated context too.
/// </summary>
/// <remarks>
/// Bad JSON raises the serializer's own <see cref="JsonException"/>, with a <see cref="StepJsonException"/> inside.
/// Several threads may use one converter at once.
/// </remarks>
/// <param name="schemas">
/// The schemas to read under; null for a scope's document's, or else the built-in modules.
/// </param>
public sealed class StepJsonConverter(SchemaSet? schemas) : JsonConverterFactory
{
    private readonly AsyncLocal<Scope?> _scope = new();

    /// <summary>Makes a converter for the built-in modules.</summary>
    public StepJsonConverter()
        : this(null)
    {
    }

    private StepDocument? Document { get; init; }

    /// <summary>Makes a converter that looks up faces and other instances in a document, under its schemas.</summary>
    public static StepJsonConverter For(StepDocument document) =>
        new() { Document = document ?? throw new ArgumentNullException(nameof(document)) };

    /// <summary>
    /// Makes all values share their ARM objects until the result is disposed; without a scope, each value stands
    /// alone. Use one scope for one call of the serializer, both to write and to read.
    /// </summary>
    /// <param name="document">Where opaque items and instances are looked up in reading.</param>
    public IDisposable BeginScope(StepDocument? document = null) => _scope.Value = new(this, document, _scope.Value);

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Find(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Find(typeToConvert) ?? throw new NotSupportedException($"StepJsonConverter cannot convert {typeToConvert}.");

    private static void WriteDocument(Utf8JsonWriter writer, StepDocument document)
    {
        var buffer = new MemoryStream();
        StepJson.Save(document, buffer);
        writer.WriteRawValue(
            new ArraySegment<byte>(buffer.GetBuffer(), 0, (int)buffer.Length - 1), skipInputValidation: true);
    }

    private static StepEntity? ViewOf(Express.Instance instance, Type type) =>
        instance.View<StepEntity>() is var first && type.IsInstanceOfType(first)
            ? first
            : instance.EntityToViewAs(type)?.CreateView(instance);

    private JsonConverter? Find(Type type) =>
        typeof(StepEntity).IsAssignableFrom(type) ? new Converter<StepEntity>(this)
        : typeof(SelectValue).IsAssignableFrom(type) ? new Converter<SelectValue>(this)
        : type == typeof(StepInstance) ? new Converter<StepInstance>(this)
        : type == typeof(StepDocument) ? new Converter<StepDocument>(this)
        : type == typeof(Parameter) ? new Converter<Parameter>(this)
        : type == typeof(Occurrence) ? new Converter<Occurrence>(this)
        : type == typeof(AssemblyNode) ? new Converter<AssemblyNode>(this)
        : type == typeof(AssemblyTree) ? new Converter<AssemblyTree>(this)
        : type == typeof(PlacementMatrix) ? new Converter<PlacementMatrix>(this)
        : type == typeof(ValidationBaseline) ? new Converter<ValidationBaseline>(this)
        : null;

    private void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        switch (value)
        {
            case StepEntity entity:
                WriteInstance(writer, entity.State);
                break;
            case StepInstance instance:
                WriteInstance(writer, instance);
                break;
            case SelectValue { Value.Instance: { } chosen }:
                WriteInstance(writer, chosen);
                break;
            case SelectValue select:
                new ObjectWriter(ArmNames.For(schemas)).WriteChoice(writer, select.Value);
                break;
            case StepDocument document:
                WriteDocument(writer, document);
                break;
            case Parameter parameter:
                ParameterJson.Write(writer, parameter);
                break;
            case ValidationBaseline baseline:
                baseline.Write(writer);
                break;
            default:
                new StructureWriter(writer, options, WriteInstance).Write(value);
                break;
        }
    }

    private void WriteInstance(Utf8JsonWriter writer, Express.Instance instance)
    {
        if (instance is not ArmInstance arm)
        {
            ObjectWriter.WriteNumbered(writer, (StepInstance)instance);
            return;
        }

        var scope = _scope.Value;
        var names = ArmNames.For(schemas ?? arm.Population?.Schemas ?? Document?.Store.Schemas);
        (scope is null ? new(names) : scope.Writer ??= new(names, labelsAll: true)).Write(writer, arm);
    }

    private object Read(string json, Type type, JsonReaderOptions options)
    {
        var document = _scope.Value?.Document ?? Document;
        var inUse = schemas ?? document?.Store.Schemas;
        if (typeof(SelectValue).IsAssignableFrom(type))
            throw new NotSupportedException(
                "A select alone cannot be read from JSON. Hold the object that has it, or the value that it chose.");
        if (type == typeof(Occurrence) || type == typeof(AssemblyNode) || type == typeof(AssemblyTree))
            throw new NotSupportedException(
                $"An {type.Name} is a view of a document and cannot be read from JSON. Use a class of your own.");
        if (type == typeof(StepDocument))
            return StepJson.Read(JsonSource.StreamOf(json), new(null, new() { Schemas = inUse }, default), options);

        var item = JsonSource.Parse(json, options);
        if (type == typeof(Parameter))
            return ParameterJson.Read(item, new StepLoadOptions().MaxNesting);
        if (type == typeof(PlacementMatrix))
            return PlacementReader.Read(item);
        if (type == typeof(ValidationBaseline))
            return ValidationBaseline.ReadRoot(item);
        if (typeof(ArmObject).IsAssignableFrom(type) ||
            (type == typeof(StepEntity) && (item["$type"] ?? item["$ref"]) is not null))
        {
            var reader = new ObjectReader(ArmNames.For(inUse), document) { Shared = _scope.Value?.Read };
            return ViewOf(reader.Read([item], type)[0], type)!;
        }

        item.Allow("$instance", "$mimType");
        var instance = ObjectReader.FindInstance(item, document);
        return type == typeof(StepInstance)
            ? instance
            : ViewOf(instance, type) ?? throw item.Error($"{instance.Label} is no {type}");
    }

    // The serializer casts to and from a subclass itself, so no generic type has to be made at run time.
    private sealed class Converter<T>(StepJsonConverter owner) : JsonConverter<T>
        where T : notnull
    {
        public override bool CanConvert(Type typeToConvert) => typeof(T).IsAssignableFrom(typeToConvert);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            owner.Write(writer, value, options);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            using var value = JsonDocument.ParseValue(ref reader);
            var leniency =
                new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            try
            {
                return (T)owner.Read(value.RootElement.GetRawText(), typeToConvert, leniency);
            }
            catch (StepJsonException fault)
            {
                throw new JsonException($"In this {typeToConvert}, at {fault.Path}: {fault.Reason}.", fault);
            }
        }
    }

    private sealed class Scope(StepJsonConverter owner, StepDocument? document, Scope? outer) : IDisposable
    {
        public StepDocument? Document => document;

        public ObjectWriter? Writer { get; set; }

        public Dictionary<string, ArmInstance> Read { get; } = [];

        public void Dispose() => owner._scope.Value = outer;
    }
}
