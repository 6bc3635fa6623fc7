// What EditGuard needs of validation. Delete this file when InstanceChecker arrives.
using StepModules.Express;

namespace StepModules.Validation;

internal enum Severity
{
    Error,
}

internal sealed record Fault(string Rule, string Message, Severity Severity, AttributeDefinition? Attribute);

internal sealed class InstanceChecker(SchemaSet schemas, Evaluation evaluation)
{
    public void Check(Instance instance, bool localOnly, List<Fault> faults) =>
        _ = (schemas, evaluation, instance, localOnly, faults);
}
