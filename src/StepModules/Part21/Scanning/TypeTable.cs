namespace StepModules.Part21;

/// <summary>
/// Numbers the types that one scanner meets. A key is a name, or <c>(</c> and a space before each name.
/// </summary>
internal sealed class TypeTable
{
    private readonly NameCache _cache = new();
    private readonly Dictionary<string, int> _numbers = [];

    public List<string> Keys { get; } = [];

    public static RecordType ToType(string key) => key.StartsWith("(", StringComparison.Ordinal)
        ? new RecordType(key.Substring(Math.Min(2, key.Length)).Split(' '), isComplex: true)
        : new RecordType([key], isComplex: false);

    public int NumberOf(ByteBuffer key) => NumberOf(_cache.Get(key));

    public int NumberOf(string key)
    {
        if (!_numbers.TryGetValue(key, out var number))
        {
            _numbers.Add(key, number = Keys.Count);
            Keys.Add(key);
        }

        return number;
    }
}
