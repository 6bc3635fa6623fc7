using CsCheck;

namespace StepModules.Tests.Part21;

internal static class Seeded
{
    /// <summary>Arrays of values. CsCheck's own way is an extension property, which needs C# 14.</summary>
    public static Gen<T[]> Many<T>(this Gen<T> values, int least, int most) => new GenArray<T>(values)[least, most];

    /// <summary>Checks the same values on every run; CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(Gen<T> values, int count, Action<T> check)
    {
        var random = new PCG(1, 10303);
        for (var i = 0; i < count; i++)
            check(values.Generate(random, null, out _));
    }
}
