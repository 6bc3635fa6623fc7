using System.Globalization;

namespace StepModules.Testing;

/// <summary>How Open CASCADE shows a file.</summary>
internal sealed record Picture(string[] Places, Picture.Row[] Faces)
{
    public int Total => Faces.Sum(row => row.Count);

    public static async Task<Picture> Of(string path, int version)
    {
        var rows = (await Occt.Look(path, version)).Select(line => line.Split(' ')).ToList();
        return new(
            [.. rows.Where(row => row[0] == "node")
                .Select(row => string.Join(' ', row[^12..]).Replace("-0.000000", "0.000000")).Distinct()
                .Order(StringComparer.Ordinal)],
            [.. rows.Where(row => row[0] == "face").Select(row => new Row(
                long.Parse(row[1], CultureInfo.InvariantCulture), row[2], row[3], row[4] == "1",
                int.Parse(row[5], CultureInfo.InvariantCulture)))]);
    }

    public static async Task<Picture> Of(Action<string> save, int version)
    {
        using var folder = new TemporaryFolder();
        save(folder.PathOf("edited.step"));
        return await Of(folder.PathOf("edited.step"), version);
    }

    public int CountOf(string colour) => Faces.Where(row => row.Colour == colour).Sum(row => row.Count);

    /// <summary>Such as "6 #999999, 6 #3366CC 0.50, 6 - hidden", in the order of the text.</summary>
    public override string ToString() =>
        string.Join(", ", Faces.GroupBy(row => row.Look).OrderBy(alike => alike.Key, StringComparer.Ordinal)
        .Select(alike => $"{alike.Sum(row => row.Count)} {alike.Key}"));

    /// <summary>An instance of 0 is a face that it could not trace to the file.</summary>
    internal sealed record Row(long Instance, string Colour, string Transparency, bool IsVisible, int Count)
    {
        public string Look =>
            Colour + (Transparency == "0.00" ? "" : " " + Transparency) + (IsVisible ? "" : " hidden");
    }
}
