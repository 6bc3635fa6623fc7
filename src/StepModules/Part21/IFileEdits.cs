namespace StepModules.Part21;

/// <summary>How the file to be saved differs from the one that was loaded.</summary>
internal interface IFileEdits
{
    /// <summary>In ascending order of rows. No replacement removes the row.</summary>
    IEnumerable<(int Row, Record? Replacement)> Changed { get; }

    IEnumerable<(long Number, Record Record)> Added { get; }

    /// <summary>How well a data section of a schema suits a new record of an entity: the higher, the better.</summary>
    int Fit(string schema, string entity);
}
