namespace StepModules.Testing;

/// <summary>A fact that reads <c>../shared</c>: skipped without it, except in CI, where it then fails.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = SkipReason;

    internal static string? SkipReason =>
        Repository.HasShared || Repository.IsCi ? null : "Needs the folder ../shared beside the checkout.";
}

/// <summary>A theory that reads <c>../shared</c>: skipped without it, except in CI, where it then fails.</summary>
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = SharedFactAttribute.SkipReason;
}
