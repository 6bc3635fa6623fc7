using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Mapping;

namespace StepModules.Json;

/// <summary>
/// Lets <see cref="JsonSerializer"/> read and write your own objects that hold ARM objects, documents, or instances
/// and their MIM views, which it names by number. It works with a source-generated context too.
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

    /// <summary>
    /// Makes all values share their ARM objects until the result is disposed; without a scope, each value stands
    /// alone. Use one scope for one call of the serializer, both to write and to read.
    /// </summary>
    /// <param name="document">Where opaque items and instances are looked up in reading.</param>
    public IDisposable BeginScope(StepDocument? document = null) => _scope.Value = new(this, document, _scope.Value);

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeof(StepEntity).IsAssignableFrom(typeToConvert) || typeof(SelectValue).IsAssignableFrom(typeToConvert) ||
        typeToConvert == typeof(StepInstance) || typeToConvert == typeof(StepDocument);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeToConvert == typeof(StepDocument) ? new Converter<StepDocument>(this)
        : typeToConvert == typeof(StepInstance) ? new Converter<StepInstance>(this)
        : typeof(SelectValue).IsAssignableFrom(typeToConvert) ? new Converter<SelectValue>(this)
        : new Converter<StepEntity>(this);

    private static NotSupportedException LoneSelect() =>
        new("A select cannot stand alone in JSON. Hold the object that has it, or the value that it chose.");

    private static void WriteInstance(Utf8JsonWriter writer, StepInstance instance)
    {
        if (instance.Document is null)
            throw new ArgumentException($"{instance} is in no document, so it has no number to be named by.");

        writer.WriteStartObject();
        ObjectWriter.WriteInstance(writer, instance);
        writer.WriteEndObject();
    }

    private static void WriteDocument(Utf8JsonWriter writer, StepDocument document)
    {
        var buffer = new MemoryStream();
        StepJson.Save(document, buffer);
        writer.WriteRawValue(
            new ArraySegment<byte>(buffer.GetBuffer(), 0, (int)buffer.Length - 1), skipInputValidation: true);
    }

    private void Write(Utf8JsonWriter writer, object value)
    {
        switch (value)
        {
            case ArmObject { Arm: var arm }:
                var scope = _scope.Value;
                var names = ArmNames.For(schemas ?? arm.Population?.Schemas);
                (scope is null ? new(names) : scope.Writer ??= new(names, labelsAll: true)).Write(writer, arm);
                break;
            case StepDocument document:
                WriteDocument(writer, document);
                break;
            default:
                WriteInstance(writer, value as StepInstance ?? (value as MimEntity)?.Instance ?? throw LoneSelect());
                break;
        }
    }

    private object Read(string json, Type type, JsonReaderOptions options)
    {
        var document = _scope.Value?.Document;
        var inUse = schemas ?? document?.Store.Schemas;
        if (typeof(SelectValue).IsAssignableFrom(type))
            throw LoneSelect();
        if (type == typeof(StepDocument))
            return StepJson.Read(
                JsonSource.StreamOf(json), new Part21.Loading(null, new() { Schemas = inUse }, default), options);

        var item = JsonSource.Parse(json, options);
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

    private static StepEntity? ViewOf(Express.Instance instance, Type type) =>
        instance.View<StepEntity>() is var first && type.IsInstanceOfType(first)
            ? first
            : instance.EntityToViewAs(type)?.CreateView(instance);

    // The serializer casts to and from a subclass itself, so no generic type has to be made at run time.
    private sealed class Converter<T>(StepJsonConverter owner) : JsonConverter<T>
        where T : class
    {
        public override bool CanConvert(Type typeToConvert) => typeof(T).IsAssignableFrom(typeToConvert);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            owner.Write(writer, value);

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
