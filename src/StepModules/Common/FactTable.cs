namespace StepModules.Common;

/// <summary>Reads the tables of <c>schemas/</c>, which the assembly holds as they are.</summary>
internal static class FactTable
{
    public static string TextOf(string name)
    {
        using var reader = new StreamReader(typeof(FactTable).Assembly.GetManifestResourceStream(name + ".tsv")!);
        return reader.ReadToEnd();
    }

    /// <summary>The cells of each row, without the comments and the row that names the columns.</summary>
    public static string[][] RowsOf(string name) =>
        [.. TextOf(name).Split('\n').Where(line => line is not ("" or ['#', ..])).Skip(1)
            .Select(line => line.Split('\t'))];
}
