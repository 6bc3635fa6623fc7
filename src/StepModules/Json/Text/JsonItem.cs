using System.Globalization;
using System.Text.Json;

namespace StepModules.Json;

/// <summary>A JSON value that knows its path and line, which a <see cref="JsonElement"/> does not.</summary>
internal sealed class JsonItem(JsonToken token, JsonItem? parent, string? name, string? fileName)
{
    private readonly long _index = parent is null ? 0 : parent._childCount++;
    private long _childCount;
    private List<JsonItem>? _children;

    public JsonTokenType Kind => token.Kind;

    public JsonItem? Parent => parent;

    /// <summary>Its name in the object that holds it; empty for any other value.</summary>
    public string Name => name ?? "";

    /// <summary>The members of an object or an array, once <see cref="JsonSource.Fill"/> has read them.</summary>
    public IReadOnlyList<JsonItem> Children => (IReadOnlyList<JsonItem>?)_children ?? [];

    public bool IsObject => Kind == JsonTokenType.StartObject;

    public bool IsArray => Kind == JsonTokenType.StartArray;

    public string Path
    {
        get
        {
            var steps = new Stack<string>();
            for (var item = this; item.Parent is { } holder; item = holder)
                steps.Push(holder.IsArray ? FormattableString.Invariant($"[{item._index}]") : Step(item.Name));
            return "$" + string.Concat(steps);
        }
    }

    /// <summary>The member of this name, or null.</summary>
    public JsonItem? this[string member]
    {
        get
        {
            Expect(IsObject, "an object");
            JsonItem? found = null;
            for (var i = 0; i < Children.Count; i++)
            {
                if (Children[i].Name == member)
                    found = found is null ? Children[i] : throw Children[i].Repeated();
            }

            return found;
        }
    }

    public static string Step(string member) =>
        member.Length is > 0 and < 80 && member.All(c => c == '$' || Part21.Lexer.IsNamePart(c))
            ? "." + member
            : $"[{JsonStrings.Quote(member)}]";

    public void Add(JsonItem child) => (_children ??= []).Add(child);

    public JsonItem Required(string member) => this[member] ?? throw Error($"\"{member}\" is missing");

    /// <summary>Refuses an object with any other member, so that a misspelt one is never dropped.</summary>
    public void Allow(params string[] members)
    {
        Expect(IsObject, "an object");
        for (var i = 0; i < Children.Count; i++)
        {
            if (Array.IndexOf(members, Children[i].Name) < 0)
                throw Children[i].Unknown(members);
        }
    }

    public IReadOnlyList<JsonItem> AsArray() => Expect(IsArray, "an array").Children;

    public string AsString() => Expect(Kind == JsonTokenType.String, "a string").Text;

    public bool AsBoolean() =>
        Expect(Kind is JsonTokenType.True or JsonTokenType.False, "true or false").Kind == JsonTokenType.True;

    public double AsReal() =>
        JsonNumbers.ParseReal(Expect(Kind == JsonTokenType.Number, "a number").Text) is var real &&
        !double.IsInfinity(real) ? real : throw Error("the number is too large for a double");

    public long AsInteger() => TryInteger(out var value) ? value : throw Unexpected("a whole number of 64 bits");

    public long AsInstanceNumber() =>
        TryInteger(out var number) && number >= 0 ? number : throw Unexpected("an instance number");

    /// <summary>Reads a whole number, which may stand in a string so that JavaScript keeps all its digits.</summary>
    public bool TryInteger(out long value) =>
        long.TryParse(token.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    public JsonItem Expect(bool holds, string wanted) => holds ? this : throw Unexpected(wanted);

    public StepJsonException Error(string reason, Exception? cause = null) =>
        new(reason, Path, fileName, token.Line, token.Column, cause);

    public StepJsonException Unexpected(string wanted) => Error($"expected {wanted} but found " + Kind switch
    {
        JsonTokenType.StartObject => "an object",
        JsonTokenType.StartArray => "an array",
        JsonTokenType.String => JsonStrings.Quote(Text),
        JsonTokenType.Number => JsonStrings.Shorten(Text),
        _ => Kind.ToString().ToLowerInvariant(),
    });

    public StepJsonException Unknown(IEnumerable<string> members) =>
        Error($"{JsonStrings.Quote(Name)} is not known here; expected {string.Join(", ", members)}");

    public StepJsonException Repeated() => Error($"{JsonStrings.Quote(Name)} is given twice");

    private string Text => token.Text!;
}
