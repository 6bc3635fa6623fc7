using StepModules.Validation;

namespace StepModules;

public sealed partial class StepDocument
{
    internal static partial IPartFinder NewPartFinder() => new PartFinder();
}
