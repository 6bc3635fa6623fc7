namespace StepModules.Documents;

/// <summary>Follows the instances that an edit touches.</summary>
internal interface IEditListener
{
    void Added(StepInstance instance);

    /// <summary>Follows <see cref="Added"/>.</summary>
    void Copied(StepInstance copy, StepInstance original);

    void Changing(StepInstance instance);
}
