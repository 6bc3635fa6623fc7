using System.Text;
using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// Reads JSON without recursion: a long array one member at a time with <see cref="Members"/>, anything else whole
/// with <see cref="Fill"/>.
/// </summary>
internal sealed class JsonSource
{
    // Above the deepest nesting of a record that StepLoadOptions can allow.
    public const int Deepest = 1024;

    private readonly JsonTokenizer _tokens;
    private readonly string? _fileName;

    public JsonSource(Stream stream, Loading loading, JsonReaderOptions options = default)
    {
        options.MaxDepth = Deepest;
        _tokens = new(stream ?? throw new ArgumentNullException(nameof(stream)), loading, options);
        _fileName = loading.FileName;
        Root = new(Take(null, null), null, null, _fileName);
    }

    public JsonItem Root { get; }

    public static Stream StreamOf(string json) =>
        new MemoryStream(Encoding.UTF8.GetBytes(json ?? throw new ArgumentNullException(nameof(json))));

    public static JsonItem Parse(string json, JsonReaderOptions options = default)
    {
        var source = new JsonSource(StreamOf(json), new(null, new(), default), options);
        return source.Fill(source.Root);
    }

    /// <summary>
    /// The members of an object or array, which is not given them. Each must be read before the next.
    /// </summary>
    public IEnumerable<JsonItem> Members(JsonItem container)
    {
        var names = new HashSet<string>();
        while (Next(container) is { } member)
            yield return container.IsArray || names.Add(member.Name) ? member : throw member.Repeated();
    }

    /// <summary>Reads all that is inside the value that was just begun.</summary>
    public JsonItem Fill(JsonItem item)
    {
        for (var open = item.IsObject || item.IsArray ? item : null; open is not null;)
        {
            if (Next(open) is not { } child)
            {
                open = open == item ? null : open.Parent;
                continue;
            }

            open.Add(child);
            if (child.IsObject || child.IsArray)
                open = child;
        }

        return item;
    }

    private JsonItem? Next(JsonItem container)
    {
        var token = Take(container, null);
        if (token.Kind == JsonTokenType.PropertyName)
            return new(Take(container, token.Text), container, token.Text, _fileName);
        if (token.Kind is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
            return new(token, container, null, _fileName);

        // Whatever follows the root is a fault.
        if (container == Root && _tokens.Next() is { } extra)
            throw Fault(extra, Root, null);
        return null;
    }

    private JsonToken Take(JsonItem? container, string? member) =>
        (_tokens.Next() ?? new(JsonTokenType.None, "the JSON is empty", 1, 1)) is var token &&
        token.Kind != JsonTokenType.None ? token : throw Fault(token, container, member);

    private StepJsonException Fault(JsonToken token, JsonItem? container, string? member) => new(
        token.Text!,
        (container?.Path ?? "$") + (member is null ? "" : JsonItem.Step(member)),
        _fileName,
        token.Line,
        token.Column,
        null);
}
