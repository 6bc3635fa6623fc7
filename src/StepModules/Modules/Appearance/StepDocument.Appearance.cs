using StepModules.Appearance;

namespace StepModules;

public sealed partial class StepDocument
{
    private Styler? _styler;

    /// <summary>Runs an edit of styles or visibility.</summary>
    internal void EditStyles(Action<Styler> edit)
    {
        if (Schemas.Catalog.EntityOfView(typeof(Mim.MechanicalDesignGeometricPresentationRepresentation)) is null)
        {
            throw new StepEditException(
                $"The schemas of {FileName} have no styles. Add Appearance_assignment_mim to them.");
        }
        EditKeepingLookups(() => edit(_styler ??= new(Store)));
    }
}
