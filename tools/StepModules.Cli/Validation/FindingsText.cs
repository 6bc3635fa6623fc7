using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Validation;

/// <summary>Each file's findings as compilers print them, grouped by rule, and at the end their counts.</summary>
internal sealed class FindingsText(Terminal terminal, Check check, bool isBatch, bool showsAll) : IReport
{
    private const int ShownOfEachRule = 10;

    private readonly Dictionary<(Impact Impact, Severity Severity, string Rule), long> _counts = [];
    private int _files;
    private int _failed;
    private int _unusable;

    public int Add(StepDocument document)
    {
        var verdict = check.Run(document);
        var rules = verdict.Findings.GroupBy(finding => (finding.Impact, finding.Severity, finding.Rule));
        foreach (var rule in rules.OrderByDescending(rule => (rule.Key.Impact, rule.Key.Severity)))
        {
            var count = rule.Count();
            _counts[rule.Key] = _counts.GetValueOrDefault(rule.Key) + count;
            foreach (var finding in showsAll ? rule : rule.Take(ShownOfEachRule))
                Show(document, finding);
            if (!showsAll && count > ShownOfEachRule)
            {
                var rest = Wording.Number(count - ShownOfEachRule);
                terminal.View.Line(new Cell($"  and {rest} more of {rule.Key.Rule} (--all shows them)", Tone.Faint));
            }
        }

        var passes = verdict.Status == ExitStatus.Done;
        terminal.View.Line(document.FileName, ": ", new(Summary(verdict), passes ? Tone.Good : Tone.Error));
        terminal.Text.Flush();
        _files++;
        _failed += passes ? 0 : 1;
        return verdict.Status;
    }

    public void AddUnusable(string file, string reason)
    {
        _files++;
        _unusable++;
    }

    public void Finish()
    {
        if (_counts.Values.Sum() > 1)
        {
            var rules = _counts.OrderByDescending(rule => (rule.Key.Impact, rule.Key.Severity, rule.Value))
                .Select(rule => new[]
                {
                    Wording.Number(rule.Value), CellOf(rule.Key.Severity), rule.Key.Rule, CellOf(rule.Key.Impact),
                });
            terminal.View.Line();
            terminal.View.Table(["Count", "Severity", "Rule", "Impact"], [.. rules]);
        }

        if (isBatch)
        {
            var outcome = $"{Wording.Number(_files - _failed - _unusable)} passed, {Wording.Number(_failed)} failed";
            var unread = _unusable > 0 ? $", {Wording.Number(_unusable)} could not be read" : "";
            terminal.View.Line();
            terminal.View.Line(new Cell($"{Wording.Count(_files, "file")}: {outcome}{unread}", Tone.Strong));
        }
    }

    private static string Summary(Verdict verdict)
    {
        int Count(Severity severity) => verdict.Findings.Count(finding => finding.Severity == severity);
        var (report, damage) = (verdict.Report, verdict.Findings.Count(finding => finding.Impact == Impact.Damage));
        var conformance = verdict.Findings.Count(
            finding => finding is { Impact: Impact.Conformance, Severity: not Severity.Info });
        return $"{Wording.Count(Count(Severity.Error), "error")}, {Wording.Count(Count(Severity.Warning), "warning")}"
            + (report.Ignored > 0 ? $", {Wording.Number(report.Ignored)} ignored" : "")
            + (report.Known > 0 ? $", {Wording.Number(report.Known)} in the baseline" : "")
            + (damage + conformance > 0
                ? $" ({Wording.Number(damage)} damage, {Wording.Number(conformance)} conformance)"
                : "");
    }

    private static Cell CellOf(Impact impact) =>
        new(FindingsJson.NameOf(impact), impact == Impact.Damage ? Tone.Error : Tone.Faint);

    private static Cell CellOf(Severity severity) => new(Wording.Name(severity), severity switch
    {
        Severity.Error => Tone.Error,
        Severity.Warning => Tone.Warning,
        _ => Tone.Faint,
    });

    private void Show(StepDocument document, Finding finding)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        terminal.View.Line(
            Wording.Place(document.FileName, finding.Line, finding.Column) + ": ",
            CellOf(finding.Severity),
            new($" {finding.Rule}: ", Tone.Strong),
            Wording.WithFlags(finding.Message),
            new(finding.Instance is { } number ? $" [#{number}]" : "", Tone.Faint),
            new(finding.Impact == Impact.Damage ? " [damage]" : "", Tone.Error));
    }
}
