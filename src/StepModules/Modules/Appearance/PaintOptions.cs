namespace StepModules;

/// <summary>How far an edit of a part's or an occurrence's look goes.</summary>
[Flags]
public enum PaintOptions
{
    /// <summary>All of it changes: styles of single faces and of occurrences give way.</summary>
    None = 0,

    /// <summary>Faces and occurrences that have styles of their own keep them.</summary>
    KeepInnerStyles = 1,

    /// <summary>
    /// Where other systems could not show the change for one occurrence alone, it gets its own copy of the part, and of
    /// the subassemblies on the way to it. <see cref="Occurrence"/> objects fetched before may then be out of date.
    /// </summary>
    MakeUnique = 2,
}
