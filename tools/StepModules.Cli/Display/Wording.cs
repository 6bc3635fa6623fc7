using System.Globalization;

namespace StepModules.Cli.Display;

/// <summary>Phrases that several commands use.</summary>
internal static class Wording
{
    private const string Options = nameof(StepLoadOptions) + ".";

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Real(double number) => number.ToString("G6", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun, string? plural = null) =>
        $"{Number(number)} {(number == 1 ? noun : plural ?? noun + "s")}";

    public static string Name(Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        _ => "info",
    };

    /// <summary><c>file(line,column)</c>, as compilers write it and editors follow it.</summary>
    public static string Place(string file, long? line, long? column) =>
        line > 0 ? FormattableString.Invariant($"{file}({line},{column})") : file;

    /// <summary>The first few of some phrases, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> phrases, int most) =>
        string.Join(", ", phrases.Take(most))
        + (phrases.Count > most ? $" and {Number(phrases.Count - most)} more" : "");

    /// <summary>A message of the library, with our flags in place of the C# options that it names.</summary>
    public static string WithFlags(string message) =>
        message
            .Replace($"{nameof(PaintOptions)}.{nameof(PaintOptions.MakeUnique)}", "--make-unique")
            .Replace($"{nameof(Arm.Product)}.{nameof(Arm.Product.SetColour)}", "--part")
            .Replace(Options + nameof(StepLoadOptions.Encoding) + " (--encoding)", "--encoding")
            .Replace(Options + nameof(StepLoadOptions.Encoding), "--encoding")
            .Replace(Options + nameof(StepLoadOptions.Salvage), "--salvage")
            .Replace(Options + nameof(StepLoadOptions.MaxNesting), "--max-nesting")
            .Replace(Options + nameof(StepLoadOptions.MaxTokenLength), "--max-token-length")
            .Replace(Options + nameof(StepLoadOptions.MaxDecompressedSize), "--max-decompressed-size");
}
