using System.Text;

namespace StepModules.Tests.Documents;

/// <summary>Small documents from text, and text from documents.</summary>
internal static class Samples
{
    public static StepDocument Bracket(StepLoadOptions? options = null) =>
        StepDocument.Load(Repository.Case("bracket.step"), options);

    /// <summary>The bracket with some of its text replaced.</summary>
    public static StepDocument BracketWith(string old, string replacement, StepLoadOptions? options = null)
    {
        var text = File.ReadAllText(Repository.Case("bracket.step"));
        text.Should().Contain(old);
        return FromText(text.Replace(old, replacement, StringComparison.Ordinal), options);
    }

    /// <summary>The bracket with more records.</summary>
    public static StepDocument BracketAnd(string records, StepLoadOptions? options = null) =>
        BracketWith("#50=PRODUCT_AS", records + "\n#50=PRODUCT_AS", options);

    public static StepDocument FromRecords(string records, string schema = "AUTOMOTIVE_DESIGN") => FromText(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n" +
        $"FILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n");

    public static StepDocument FromText(string text, StepLoadOptions? options = null) =>
        StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);

    public static string Text(this StepDocument document)
    {
        var stream = new MemoryStream();
        document.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static StepDocument Reloaded(this StepDocument document) => FromText(document.Text());

    /// <summary>The saved records, one a line.</summary>
    public static string[] Records(this StepDocument document) =>
        [.. document.Text().Split('\n').Select(line => line.TrimEnd('\r')).Where(line => line.StartsWith('#'))];

    /// <summary>The saved records that the bracket does not have.</summary>
    public static string[] RecordsNotInBracket(this StepDocument document) =>
        [.. document.Records().Except(Bracket().Records())];

    public static T Get<T>(this StepDocument document, long number)
        where T : StepEntity => document.Find(number)!.As<T>()!;

    public static string[] Errors(this StepDocument document) =>
        [.. document.Validate().Findings.Where(finding => finding.Severity == Severity.Error).Select(f => f.Rule)];
}
