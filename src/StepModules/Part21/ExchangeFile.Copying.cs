using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace StepModules.Part21;

// A new file of some of this one's records, without the text between them and without its wrapping.
internal sealed partial class ExchangeFile
{
    private const int CopyPiece = 1 << 15;

    private FileOutline? _outline;

    private FileOutline Outline => _outline ??= ReadOutline();

    /// <param name="records">In the order of their rows. One without a record is copied as its row spells it.</param>
    public ExchangeFile Copy(List<(long Number, int Row, Record? Record)> records)
    {
        var (pieces, text) = (new List<byte[]>(), new StringBuilder("ISO-10303-21;\nHEADER;\n"));
        foreach (var part in Header.Standard)
            new RecordWriter(text).Write(part).Append(";\n");
        text.Append("ENDSEC;\n");
        WriteLinks(text, "ANCHOR", Outline.Anchors.Count == 0 ? [] : AnchorsOf([.. records.Select(one => one.Number)]));
        WriteLinks(text, "REFERENCE", Outline.References);

        var section = 0;
        Open();
        foreach (var (number, row, record) in records)
        {
            while (section + 1 < Outline.Sections.Count && Outline.Sections[section + 1].FirstRow <= row)
            {
                text.Append("ENDSEC;\n");
                section++;
                Open();
            }

            WriteCopy(text, number, row, record);
            if (text.Length >= CopyPiece)
                Store();
        }

        text.Append("ENDSEC;\n").Append(FileScanner.LastWord).Append(";\n");
        Store();
        return Load(pieces);

        void Open() => (Outline.Sections[section].Opening is { } opening
            ? new RecordWriter(text).Write(opening.Record.Parts[0])
            : text.Append("DATA")).Append(";\n");

        void Store()
        {
            pieces.Add(Array.ConvertAll(text.ToString().ToCharArray(), c => (byte)c));
            text.Clear();
        }
    }

    /// <summary>
    /// The instance numbers that a row's text has outside its strings and comments, even if it is broken.
    /// </summary>
    public IEnumerable<long> NumbersInText(int row) => NumbersIn(Outline.TextOf(row));

    private static IEnumerable<long> NumbersIn(string text) =>
        Regex.Matches(text, @"'[^']*'|<[^>]*>|/\*.*?\*/|#([0-9]{1,18})(?![0-9])", RegexOptions.Singleline).Cast<Match>()
            .Where(match => match.Groups[1].Success)
            .Select(match => long.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));

    private static void WriteLinks(StringBuilder text, string section, List<string> entries)
    {
        if (entries.Count > 0)
            text.Append(section).Append(";\n").Append(string.Join(";\n", entries)).Append(";\nENDSEC;\n");
    }

    private List<string> AnchorsOf(HashSet<long> numbers) =>
        Outline.Anchors.FindAll(
            entry => NumbersIn(entry).All(number => numbers.Contains(number) || IsExternal(number)));

    private void WriteCopy(StringBuilder text, long number, int row, Record? record)
    {
        if (record is null && !(RecodedRows?.BinarySearch(row) >= 0) && Outline.TextOf(row).Trim() is var spelling &&
            ((!spelling.Contains("/*") && spelling is [.., ';']) || Read(row).Fault is not null))
        {
            text.Append('#').Append(number.ToString(CultureInfo.InvariantCulture)).Append('=').Append(spelling);
            text.Append(spelling is [.., ';'] ? "\n" : ";\n");
            return;
        }

        var raw = row < Count ? RawStringsAt(RowAt(row).Offset, _layout.Types[RowAt(row).Type]) : null;
        new RecordWriter(text, raw).Write(number, record ?? Read(row)).Append('\n');
    }

    private ExchangeFile Load(List<byte[]> pieces)
    {
        var (bytes, offset) = (new FileBytes(pieces.Sum(piece => (long)piece.Length)), 0L);
        foreach (var piece in pieces)
        {
            bytes.CopyFrom(piece, piece.Length, offset);
            offset += piece.Length;
        }

        var options = new StepLoadOptions
        {
            Encoding = _namedCodePage,
            MaxNesting = _maxNesting,
            MaxTokenLength = 512 << 20,
            MaxThreads = MaxThreads,
        };
        var copy = Of(bytes, new(FileName, options, CancellationToken.None));
        if (LoadedForm == FileForm.Zip)
            copy.Warn("archive-left", "the zip archive's names, comments and other entries are not copied", -1);
        if (Outline.Anchors.Count + Outline.References.Count > 0)
            copy.Warn("links-copied", "the names and addresses of the ANCHOR and REFERENCE sections are copied", -1);
        return copy;
    }
}
