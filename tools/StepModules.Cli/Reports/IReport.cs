namespace StepModules.Cli.Reports;

/// <summary>What a command prints about files, as they are read one after another.</summary>
internal interface IReport
{
    /// <summary>Reports on a document, and returns its <see cref="ExitStatus"/>.</summary>
    int Add(StepDocument document);

    /// <summary>Notes one of several files that could not be used. Standard error has been told.</summary>
    void AddUnusable(string file, string reason);

    void Finish();
}
