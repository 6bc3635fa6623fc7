namespace StepModules.Express;

/// <summary>How one version of an aggregate differs from another. The other members keep their order.</summary>
/// <param name="Gone">The members that it has lost.</param>
/// <param name="Come">Those that it has gained, in their order.</param>
/// <param name="IsAtEnd">Whether all of those stand behind the members that stay.</param>
internal readonly record struct MemberChange(Value[] Gone, Value[] Come, bool IsAtEnd);
