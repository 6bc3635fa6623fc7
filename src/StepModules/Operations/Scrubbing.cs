namespace StepModules.Operations;

/// <summary>Takes out of a file what tells who made it, and where.</summary>
public static class Scrubbing
{
    /// <summary>
    /// A copy without authors, organisations, people, addresses, local paths and comments, and without the archive that
    /// the file came in. People keep their records, under placeholders, as some protocols demand them.
    /// </summary>
    /// <exception cref="StepEditException">A record is broken, so its text cannot be read.</exception>
    public static ScrubResult Scrub(this StepDocument document, ScrubOptions? options = null) =>
        new Scrubber(document ?? throw new ArgumentNullException(nameof(document)), options ?? new()).Run();
}
