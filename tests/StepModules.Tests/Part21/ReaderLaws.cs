using System.Text;
using StepModules.Documents;
using StepModules.Express;
using StepModules.Part21;
using Record = StepModules.Part21.Record;

namespace StepModules.Tests.Part21;

/// <summary>What must hold for any bytes at all. Property tests and the fuzzer share it.</summary>
internal static class ReaderLaws
{
    private static readonly Encoding ShiftJis = CodePagesEncodingProvider.Instance.GetEncoding("shift_jis")!;

    /// <summary>
    /// Throws if a law is broken. The input's length picks the options, so that it alone repeats a failure.
    /// </summary>
    public static void Check(byte[] input, int threads = 1)
    {
        var options = new StepLoadOptions
        {
            Salvage = input.Length % 2 == 0,
            Encoding = input.Length % 3 == 0 ? ShiftJis : null,
            MaxNesting = input.Length % 5 == 0 ? 4 : 256,
            MaxTokenLength = input.Length % 7 == 0 ? 80 : 1 << 20,
            MaxDecompressedSize = 1 << 18,
        };
        var careful = Describe(input, options, new ScanPlan(ScanKernel.Careful, 1, 1 << 20), out var file);
        foreach (var kernel in (ScanKernel[])[ScanKernel.Vector, ScanKernel.Portable])
        {
            var plan = new ScanPlan(kernel, threads, kernel == ScanKernel.Vector ? 1 << 20 : 1 << 8);
            if (input.Length % 4 < 2)
                plan = plan with { ChunkSize = 16 + (input.Length % 499) };
            var fast = Describe(input, options, plan, out _);
            Require(fast == careful, $"{plan} gives\n{fast}\nbut the careful scan gives\n{careful}");
        }

        if (file is null)
            return;
        var records = Enumerable.Range(0, file.Count).Select(file.Read).ToList();
        CheckReferrers(file, records);
        CheckSaving(file, records, input, options);
        CheckPlainDecoding(new StepDocument(ExchangeFile.Load(new MemoryStream(input), options), options).Store);
    }

    /// <summary>
    /// What the quick decoder takes, the careful one reads alike and without a warning. Gives the count.
    /// </summary>
    public static int CheckPlainDecoding(InstanceStore store)
    {
        var (taken, warnings) = (0, store.File.Warnings.Sum(warning => warning.Count));
        foreach (var instance in store.All)
        {
            if (instance.TryDecodePlainly() is not { } quick)
                continue;

            var (record, layout) = (instance.OriginalRecord, instance.Layout!);
            var careful = ParameterDecoder.Decode(record, layout, store);
            Require(record.Fault is null, $"{instance} is broken, but was decoded");
            Require(
                record.Parts.Select(part => (int?)part.Parameters.Count).SequenceEqual(layout.ParameterCounts),
                $"{instance} has other parameters than were decoded");
            Require(quick.Select(Spell).SequenceEqual(careful.Select(Spell)), $"{instance} is decoded in two ways");
            taken++;
        }

        Require(store.File.Warnings.Sum(warning => warning.Count) == warnings, "a decoded record earns a warning");
        return taken;

        static string Spell(Value value) =>
            $"{value.Kind} {value.Type} {value.Unreadable} " + (value.Aggregate is { } all
                ? $"{all.Kind} {all.LowIndex} {all.Declaration} ({string.Join(',', all.Select(Spell))})"
                : value.ToString());
    }

    public static string Describe(byte[] input, StepLoadOptions options, ScanPlan plan, out ExchangeFile? file)
    {
        try
        {
            file = ExchangeFile.Load(new MemoryStream(input), new Loading(null, options, default) { Plan = plan });
        }
        catch (StepFormatException refusal)
        {
            file = null;
            return refusal.Message;
        }

        var text = new StringBuilder().AppendJoin('\n', file.Warnings).Append('\n').Append(file.FirstFreeNumber());
        for (var row = 0; row < file.Count; row++)
        {
            text.Append('\n').AppendJoin(' ', file.NumberAt(row), file.PositionOf(row), file.TypeAt(row));
            text.Append(file.Types[file.TypeAt(row)]).AppendJoin(',', file.Referrers(row));
        }

        return text.ToString();
    }

    private static void CheckReferrers(ExchangeFile file, List<Record> records)
    {
        var expected = records.ConvertAll(_ => new SortedSet<int>());
        for (var row = 0; row < records.Count; row++)
        {
            var numbers = records[row].Parts.SelectMany(part => part.Parameters).SelectMany(References);
            foreach (var target in numbers.Select(file.RowOf).Where(found => found >= 0 && records[row].Fault is null))
                expected[target].Add(row);
        }

        for (var row = 0; row < records.Count; row++)
        {
            var referrers = file.Referrers(row).Where(referrer => records[referrer].Fault is null);
            Require(referrers.SequenceEqual(expected[row]), "the reverse index disagrees with the decoded records");
        }
    }

    private static IEnumerable<long> References(Parameter value) => value.Kind switch
    {
        ParameterKind.Reference => [value.Reference],
        ParameterKind.List => value.Items.SelectMany(References),
        ParameterKind.Typed => References(value.Inner),
        _ => [],
    };

    private static void CheckSaving(ExchangeFile file, List<Record> records, byte[] input, StepLoadOptions options)
    {
        var isCompressed = input is [0x1F, 0x8B, ..] or [(byte)'P', (byte)'K', 3, 4, ..];
        if (!isCompressed && file.Warnings.All(warning => warning.Code != WarningCodes.Truncated))
            Require(Save(file, new Edits()).SequenceEqual(input), "saving without edits changes the bytes");

        var edits = new Edits();
        for (var row = 0; row < records.Count; row++)
            edits.Changed.Add((row, records[row].Fault is null ? records[row] : null));
        edits.Added.Add((file.FirstFreeNumber(), new([new RecordPart("ADDED", [Parameter.FromString("é'")])], false)));
        file.Header.Name += "x";
        var saved = Save(file, edits);

        // Where junk lies between the records, what it swallows depends on its neighbours.
        if (file.Warnings.Any(warning => warning.Code is WarningCodes.StrayText or WarningCodes.BrokenRecord))
            return;

        // The cut record may have held the only string that showed the others to be in the code page.
        if (options.Encoding is not null && file.Warnings.Any(warning => warning.Code == WarningCodes.Truncated))
            return;
        var again = ExchangeFile.Load(new MemoryStream(saved), new StepLoadOptions { Encoding = options.Encoding });
        var expected = records.Append(edits.Added[0].Record).SelectMany(record => record.Parts);
        var actual = Enumerable.Range(0, again.Count).SelectMany(row => again.Read(row).Parts);
        Require(
            actual.Select(part => part.ToString()).SequenceEqual(expected.Select(part => part.ToString())),
            "rewritten records read differently");
        Require(again.Header.Name == file.Header.Name, "the rewritten header reads differently");
    }

    private static byte[] Save(ExchangeFile file, Edits edits)
    {
        var stream = new MemoryStream();
        file.Save(stream, edits);
        return stream.ToArray();
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }
}
