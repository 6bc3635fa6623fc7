using StepModules.Validation;

namespace StepModules;

public sealed partial class SchemaSet
{
    private GlobalRules? _rulesOnEdits;

    /// <summary>
    /// The global rules that a user has added to other schemas. A protocol's own are left to validation, since no
    /// exporter meets them.
    /// </summary>
    internal GlobalRules RulesOnEdits =>
        _rulesOnEdits ??= new(Basis is null || IsProtocol ? null : this, ModelLevel.Mim);
}
