namespace StepModules.Part21;

internal static class Arrays
{
    /// <summary>An array that is not cleared, so that pages never written take no memory.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged =>
#if NET
        GC.AllocateUninitializedArray<T>(length);
#else
        new T[length];
#endif
}
