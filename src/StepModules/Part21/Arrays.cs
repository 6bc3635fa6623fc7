#if NET
using System.Runtime.InteropServices;
#endif

namespace StepModules.Part21;

/// <summary>Allocates the large arrays, whose page faults would otherwise cost more than filling them.</summary>
internal static unsafe class Arrays
{
    /// <summary>An array that is not cleared, so that pages never written take no memory.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
#if NET
        var array = GC.AllocateUninitializedArray<T>(length);
        if (OperatingSystem.IsLinux() && (long)length * sizeof(T) >= 4 << 20)
        {
            fixed (T* start = array)
                AskForHugePages((nuint)start, (nuint)(start + length));
        }

        return array;
#else
        return new T[length];
#endif
    }

    public static int[] Zeros(int length)
    {
        var array = Uninitialized<int>(length);
#if NET
        Array.Clear(array);
#endif
        return array;
    }

#if NET
    // It is only advice: whatever the answer, the memory works as before.
    private static void AskForHugePages(nuint start, nuint end)
    {
        const int hugePages = 14;
        const nuint largestPage = 1 << 16;
        start = (start + largestPage - 1) & ~(largestPage - 1);
        try
        {
            _ = Advise(start, (end - start) & ~(largestPage - 1), hugePages);
        }
        catch (TypeLoadException)
        {
            // The C library, or the function, was not found.
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Advise(nuint start, nuint length, int advice);
#endif
}
