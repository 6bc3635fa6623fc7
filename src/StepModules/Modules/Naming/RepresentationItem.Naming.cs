using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Arm;

public partial class RepresentationItem
{
    /// <summary>Sets the <see cref="Name"/> of a body, a face or another item at once.</summary>
    /// <exception cref="StepEditException">It is in no document, or its record cannot be edited.</exception>
    public void Rename(string name)
    {
        _ = name ?? throw new ArgumentNullException(nameof(name));
        this.RequireDocument().EditGuarded(() => Instance!.Store(RepresentationItem_Name, Value.Of(name)));
    }
}
