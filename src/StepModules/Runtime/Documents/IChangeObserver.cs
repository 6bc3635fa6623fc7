using StepModules.Express;

namespace StepModules.Documents;

/// <summary>
/// A feature that keeps something about a document current. It is told just after each change, those of a rollback
/// included, and must change nothing itself.
/// </summary>
internal interface IChangeObserver
{
    /// <summary>An instance has come into the document, or has left it. One whose entities change does both.</summary>
    void Listed(StepInstance instance, bool isIn);

    void Assigned(StepInstance instance, AttributeDefinition attribute, Value before, Value after);
}
