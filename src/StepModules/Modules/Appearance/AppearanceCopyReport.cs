using StepModules.Arm;

namespace StepModules;

/// <summary>
/// What <see cref="StepDocument.CopyAppearanceFrom"/> matched. What it did not is of the earlier document.
/// </summary>
public sealed class AppearanceCopyReport
{
    internal AppearanceCopyReport()
    {
    }

    /// <summary>How many parts were matched.</summary>
    public int PartCount { get; internal init; }

    /// <summary>How many faces were matched.</summary>
    public int FaceCount { get; internal init; }

    /// <summary>The parts with faces whose name and id are no longer there.</summary>
    public IReadOnlyList<Product> UnmatchedParts { get; internal init; } = [];

    /// <summary>The faces of matched parts that have changed or gone.</summary>
    public IReadOnlyList<RepresentationItem> UnmatchedFaces { get; internal init; } = [];

    /// <summary>The places with a look of their own that have gone, or whose look is not one colour.</summary>
    public IReadOnlyList<Occurrence> UnmatchedOccurrences { get; internal init; } = [];
}
