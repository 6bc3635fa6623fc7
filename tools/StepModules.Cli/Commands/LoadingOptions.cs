using System.CommandLine;
using System.Globalization;
using System.Text;

namespace StepModules.Cli.Commands;

/// <summary>The options of every command that say how files are read.</summary>
internal static class LoadingOptions
{
    private const string EncodingFlag = "--encoding";
    private const string Strict = "--strict";
    private const string StrictMapping = "--strict-mapping";
    private const string Salvage = "--salvage";
    private const string MaxNesting = "--max-nesting";
    private const string MaxTokenLength = "--max-token-length";
    private const string MaxDecompressedSize = "--max-decompressed-size";

    public static void AddTo(Command command) => Array.ForEach(Create(), command.Add);

    public static StepLoadOptions Of(ParseResult call)
    {
        var options = new StepLoadOptions
        {
            Encoding = call.Text(EncodingFlag) is { } name ? EncodingNamed(name) : null,
            Strict = call.Has(Strict),
            StrictMapping = call.Has(StrictMapping),
            Salvage = call.Has(Salvage),
            GuardSource = true,
        };
        SetLimit(call, MaxNesting, limit => options.MaxNesting = int.CreateSaturating(limit));
        SetLimit(call, MaxTokenLength, limit => options.MaxTokenLength = int.CreateSaturating(limit));
        SetLimit(call, MaxDecompressedSize, limit => options.MaxDecompressedSize = limit);
        return options;
    }

    private static Option[] Create() =>
    [
        NewOption.Text(EncodingFlag, "NAME", "The code page of text that is not UTF-8, such as windows-1251 or gbk."),
        NewOption.Flag(Strict, "Refuse a file for any fault that would be a warning."),
        NewOption.Flag(StrictMapping, "Hold objects to conditions of the standard that most files ignore."),
        NewOption.Flag(Salvage, "Read the whole records of a file that is cut short."),
        NewOption.Text(MaxNesting, "N", "How deep parentheses may nest in a record."),
        NewOption.Text(MaxTokenLength, "SIZE", "How long a string, name or number may be, such as 128M."),
        NewOption.Text(MaxDecompressedSize, "SIZE", "How far a compressed file may expand, such as 8G."),
    ];

    // People write cp1251, 1251, latin-1, shift-jis and utf8 as readily as the registered names.
    private static Encoding EncodingNamed(string name)
    {
        var key = Key(name);
        var digits = key.StartsWith("CP", StringComparison.Ordinal) ? key[2..] : key;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return Find(() => Encoding.GetEncoding(name))
            ?? (ushort.TryParse(digits, out var page) && page > 0 ? Find(() => Encoding.GetEncoding(page)) : null)
            ?? Find(() => Encoding.GetEncoding(key))
            ?? Encoding.GetEncodings().FirstOrDefault(known => Key(known.Name) == key)?.GetEncoding()
            ?? throw new UnusableException(
                $"{EncodingFlag}: '{name}' is no known encoding; name one such as windows-1251, shift_jis or gbk");

        static string Key(string name) => name.Replace("-", "").Replace("_", "").ToUpperInvariant();
    }

    private static Encoding? Find(Func<Encoding> get)
    {
        try
        {
            return get();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static void SetLimit(ParseResult call, string flag, Action<long> set)
    {
        if (call.Text(flag) is not { } text)
            return;

        var size = text.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        var power = size.Length > 0 ? "KMGT".IndexOf(size[^1]) + 1 : 0;
        var digits = power > 0 ? size[..^1] : size;
        if (!long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            throw new UnusableException($"{flag}: '{text}' is not a number such as 500, 64K, 128M or 8G");

        try
        {
            set(long.CreateSaturating((Int128)number << (10 * power)));
        }
        catch (ArgumentOutOfRangeException error)
        {
            // The library knows the range. What follows its first sentence is for programmers.
            throw new UnusableException($"{flag}: '{text}' is out of range. {error.Message.Split('.')[0]}.");
        }
    }
}
