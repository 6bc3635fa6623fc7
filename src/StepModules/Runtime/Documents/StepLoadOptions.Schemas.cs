namespace StepModules;

public sealed partial class StepLoadOptions
{
    /// <summary>
    /// The schemas to read under, such as the <c>Schemas.All</c> of your own; null for the built-in modules.
    /// </summary>
    public SchemaSet? Schemas { get; set; }

    /// <summary>
    /// Whether ARM objects are recognised only under the conditions that the standard sets and real files ignore: a
    /// category hierarchy must be named <c>hierarchy</c>, and an accuracy must be a <c>length_measure_with_unit</c>.
    /// </summary>
    public bool StrictMapping { get; set; }
}
