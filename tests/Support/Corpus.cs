using System.Text;

namespace StepModules.Testing;

/// <summary>The real exporters' files in <c>../shared/corpus</c>.</summary>
public static class Corpus
{
    public static TheoryData<string> Files => [.. Sources.Select(row => row["file"])];

    private static IEnumerable<Dictionary<string, string>> Sources => Repository.Table(PathOf("SOURCES.tsv"));

    public static string PathOf(string file) => Repository.Shared(Path.Combine("corpus", file));

    public static string? EncodingNameOf(string file) =>
        Sources.Single(row => row["file"] == file)["encoding"] is { Length: > 0 } name ? name : null;

    public static Encoding? EncodingOf(string file) =>
        EncodingNameOf(file) is { } name ? CodePagesEncodingProvider.Instance.GetEncoding(name) : null;
}
