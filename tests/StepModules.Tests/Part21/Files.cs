using System.Text;
using StepModules.Part21;
using Record = StepModules.Part21.Record;

namespace StepModules.Tests.Part21;

/// <summary>Builds, loads and saves small files. Text stands for bytes, a character each.</summary>
internal static class Files
{
    public const string Head = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
        + "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('S'));\nENDSEC;\nDATA;\n";

    public const string Tail = "ENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>The line on which the data of <see cref="Wrap"/> starts.</summary>
    public const int FirstLine = 8;

    public static byte[] Bracket => File.ReadAllBytes(Repository.Case("bracket.step"));

    public static string Wrap(string data) => Head + data + "\n" + Tail;

    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    public static Encoding CodePage(string name) =>
        name.Length == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(name);

    public static ExchangeFile Load(byte[] bytes, StepLoadOptions options = null) =>
        ExchangeFile.Load(new MemoryStream(bytes), options ?? new StepLoadOptions());

    public static ExchangeFile Load(string text, StepLoadOptions options = null) => Load(Bytes(text), options);

    public static StepFormatException Refusal(string text, StepLoadOptions options = null) =>
        Refusal(Bytes(text), options);

    public static StepFormatException Refusal(byte[] bytes, StepLoadOptions options = null) =>
        Assert.Throws<StepFormatException>(() => StepDocument.Load(new MemoryStream(bytes), options));

    public static ExchangeFile LoadData(string data, StepLoadOptions options = null) => Load(Wrap(data), options);

    public static byte[] Save(this ExchangeFile file, Edits edits = null)
    {
        var stream = new MemoryStream();
        file.Save(stream, edits ?? new Edits());
        return stream.ToArray();
    }

    public static string SaveText(this ExchangeFile file, Edits edits = null) =>
        Encoding.Latin1.GetString(file.Save(edits));

    public static Parameter[] ValuesOf(this ExchangeFile file, long number) =>
        file.Read(file.RowOf(number)).Parts[0].ParameterArray;

    /// <summary>Every row, as it would be written.</summary>
    public static List<string> Records(this ExchangeFile file) =>
    [
        .. Enumerable.Range(0, file.Count).Select(
            row => new RecordWriter(new StringBuilder()).Write(file.NumberAt(row), file.Read(row)).ToString()),
    ];

    public static List<string> AllWarningCodes(this ExchangeFile file)
    {
        file.CheckAll();
        return [.. file.Warnings.Select(warning => warning.Code)];
    }

    public static Record Simple(string name, params Parameter[] values) => new([new RecordPart(name, values)], false);
}
