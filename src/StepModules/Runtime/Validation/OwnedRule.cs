namespace StepModules.Validation;

/// <summary>A rule, with the name of the entity or global rule that declares it.</summary>
internal sealed record OwnedRule<T>(string Owner, T Rule);
