using System.Runtime.CompilerServices;

namespace StepModules.Part21;

internal static class Kernel
{
    /// <summary>For a loop over a whole file, which would be over before tiered compilation had optimised it.</summary>
    public const MethodImplOptions Hot =
#if NET
        MethodImplOptions.AggressiveOptimization;
#else
        default;
#endif
}
