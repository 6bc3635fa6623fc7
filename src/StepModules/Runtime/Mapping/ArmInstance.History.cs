using StepModules.Express;

namespace StepModules.Mapping;

internal sealed partial class ArmInstance
{
    /// <summary>
    /// How to make it again what it is now, less its pending changes: the object of its instance, or a new one with
    /// these values. That does nothing once it has gone to another document.
    /// </summary>
    public Action Memento(ArmPopulation population)
    {
        var (family, source, makeup) = (Family, Source, _makeupBeforeChange ?? Makeup);
        Value[]? values = source is null ? [.. Values] : null;
        return () =>
        {
            if (Owner is not null && Owner != population)
                return;

            if (Source is not null && Source != source)
                Unbind();
            Become(makeup);
            if (source is null)
                Reset(makeup, [.. values!]);
            else if (Source is null)
                Bind(population, family!, source);
        };
    }
}
