using System.Text;
using StepModules.Arm;

namespace StepModules.Tests.Operations;

/// <summary>What the tests of operations share.</summary>
internal static class Handover
{
    /// <summary>A stand of two grey blocks (#9, placed by #139 and #144) and a red cap (#306).</summary>
    public static string StandText => File.ReadAllText(Repository.Case("reported/remove-cap.step"));

    public static StepDocument StandWith(string records = "") =>
        Load(StandText.Replace("#330=", records + "\n#330=", StringComparison.Ordinal));

    public static StepDocument Load(string text) => StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static StepDocument Assembly(string name) => StepDocument.Load(Repository.Shared($"assemblies/{name}.step"));

    public static Product Part(this StepDocument document, string name) =>
        document.All<Product>().Single(part => part.Name == name);

    /// <summary>The saved file, a character for each byte.</summary>
    public static string Saved(this StepDocument document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return Encoding.Latin1.GetString(stream.ToArray());
    }

    public static StepDocument Reloaded(this StepDocument document) =>
        StepDocument.Load(new MemoryStream(Encoding.Latin1.GetBytes(document.Saved())));

    public static IEnumerable<string> BrokenRules(this StepDocument document) =>
        document.Reloaded().Validate().Findings.Where(one => one.Severity == Severity.Error)
            .Select(one => one.Rule).Distinct();

    public static IEnumerable<long> Unreferenced(this StepDocument document) =>
        document.Reloaded().Instances.Where(one => one.ReferencedBy.Count == 0).Select(one => one.Number);
}
