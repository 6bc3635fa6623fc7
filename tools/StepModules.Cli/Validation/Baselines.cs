using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;
using StepModules.Json;

namespace StepModules.Cli.Validation;

/// <summary>The baseline that a call reads, the one that it writes, both or neither.</summary>
internal sealed class Baselines
{
    private readonly ValidationBaseline? _known;
    private readonly ValidationBaseline _written = new();
    private readonly string? _target;
    private readonly bool _isBatch;

    public Baselines(string? source, string? target, bool isBatch)
    {
        (_known, _target, _isBatch) = (source is null ? null : Load(source), target, isBatch);

        // With its own path forgotten, the option would take the first STEP file for it.
        try
        {
            if (target is not null && new FileInfo(target) is { Exists: true, Length: > 0 })
                Load(target);
        }
        catch (StepException)
        {
            throw new UnusableException($"--write-baseline: {target} is not a baseline, so it is not replaced");
        }
    }

    public ValidationReport NewIn(string file, ValidationReport report)
    {
        if (_target is not null)
            _written.Add(file, report);

        // One file and a baseline of one file belong together, whatever the file is called now.
        return _known is null ? (_target is null ? report : _written.NewIn(file, report))
            : _known.NewIn(!_isBatch && _known.Files.Count == 1 ? _known.Files.Single() : file, report);
    }

    /// <summary>A report that writes the baseline when it is finished.</summary>
    public IReport After(IReport report, Terminal terminal) =>
        _target is null ? report : new Saving(report, () => Save(_target, terminal));

    private static ValidationBaseline Load(string path)
    {
        try
        {
            return ValidationBaseline.Load(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = Path.Exists(path) ? error.Message : "there is no such baseline; --write-baseline makes one";
            throw new UnusableException($"{path}: {reason}");
        }
    }

    private void Save(string path, Terminal terminal)
    {
        try
        {
            _written.Save(path);
            terminal.Tell($"{path}: wrote the baseline of {Wording.Count(_written.Files.Count, "file")}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"cannot write {path}: {error.Message}");
        }
    }

    private sealed class Saving(IReport report, Action save) : IReport
    {
        public int Add(StepDocument document) => report.Add(document);

        public void AddUnusable(string file, string reason) => report.AddUnusable(file, reason);

        public void Finish()
        {
            report.Finish();
            save();
        }
    }
}
