namespace StepModules.Documents;

/// <summary>Follows the instances that an edit touches.</summary>
internal interface IEditListener
{
    void Added(StepInstance instance);

    void Changing(StepInstance instance);
}
