using StepModules.Appearance;
using StepModules.Editing;
using StepModules.Layers;

namespace StepModules.Arm;

public partial class Layer
{
    /// <summary>
    /// Its items, with each styled item replaced by what it styles; a representation counts as its items.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Geometry =>
    [
        .. LayeredElements
            .SelectMany(member => member.LiveInstance() is { } instance
                ? LayerMembers.GeometryOf(instance).AsObjects<RepresentationItem>()
                : [member])
            .Distinct(),
    ];

    /// <summary>Whether it is shown. A hidden layer hides all that is on it.</summary>
    public bool IsVisible => this.LiveInstance() is not { } layer || !Visibility.IsHidden(layer);

    /// <summary>Hides or shows it.</summary>
    /// <exception cref="StepEditException">It is in no document.</exception>
    public void SetVisible(bool isVisible) => Styler.Edit(this.RequireDocument(), _ =>
    {
        if (isVisible)
            Visibility.Show([Instance!]);
        else
            Visibility.Hide([Instance!]);
    });
}
