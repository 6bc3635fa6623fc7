// How the serializer reads back the results that stand without their document. Each refuses JSON that lacks what it
// cannot be without, as when the names are in another case.
#if NET
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Validation;
using static StepModules.Json.Members;

#pragma warning disable IDE0051 // Only the serializer calls these.

namespace StepModules
{
    public sealed partial class Finding
    {
        [JsonConstructor]
        private Finding(
            Severity severity, Impact impact, string rule, string message, ModelLevel model, long? instance,
            long? line, long? column, string? fileName, string? part, string fingerprint)
            : this(severity, Given(rule), Given(message)) =>
            (Impact, Model, Instance, Line, Column, FileName, Part, StoredFingerprint) =
            (impact, model, instance, line, column, fileName, part, Given(fingerprint));
    }

    public sealed partial class ValidationReport
    {
        [JsonConstructor]
        private ValidationReport(
            IReadOnlyList<Finding> findings, bool isValid, bool hasDamage, int omitted, int ignored, int known,
            long passed, long failed, long unknown, long unevaluated)
            : this([.. Given(findings).Select(finding => Given(finding))], new Tally
            {
                [RuleOutcome.Passed] = passed,
                [RuleOutcome.Failed] = failed,
                [RuleOutcome.Unknown] = unknown,
                [RuleOutcome.Unevaluated] = unevaluated,
            }) =>
            (IsValid, HasDamage, Lost, Ignored, Known) = (isValid, hasDamage, omitted, ignored, known);
    }

    public sealed partial class StepWarning
    {
        [JsonConstructor]
        private StepWarning(long line, long column, long count, string code, string message)
            : this(Given(code), Given(message), line, column, count)
        {
        }
    }

    public readonly partial struct StepProgress
    {
        [JsonConstructor]
        private StepProgress(long done, long total, double fraction)
            : this(done, total) => _ = fraction;
    }
}

namespace StepModules.Operations
{
    public sealed partial class Difference
    {
        [JsonConstructor]
        private Difference(string what, string? before, string? after, string? extent, DifferenceKind kind)
            : this(kind, Given(what), before, after, extent)
        {
        }
    }
}

namespace StepModules.Part21
{
    public sealed partial class RecordPart
    {
        [JsonConstructor]
        private RecordPart(IReadOnlyList<Parameter> parameters, string name)
            : this(Given(name), Given(parameters))
        {
        }
    }
}

namespace StepModules.Json
{
    internal static class Members
    {
        public static T Given<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
            where T : class => value ?? throw new JsonException(
            $"The JSON gives no '{name}'. Read it with the options that wrote it, as names may differ in case.");
    }
}
#endif
