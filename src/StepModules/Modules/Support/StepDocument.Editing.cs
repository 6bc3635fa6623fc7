using StepModules.Editing;

namespace StepModules;

public sealed partial class StepDocument
{
    private volatile Lookups? _lookups;
    private bool _isKeepingLookups;

    internal Lookups Lookups => _lookups is { } known && (_isKeepingLookups || known.Version == Store.Version)
        ? known
        : _lookups = new(Store.Version);

    /// <summary>Runs an edit that itself corrects the <see cref="Lookups"/> that it makes wrong.</summary>
    internal void EditKeepingLookups(Action edit) => Edit(() =>
    {
        var lookups = Lookups;
        _isKeepingLookups = true;
        try
        {
            edit();
            lookups.Version = Store.Version;
        }
        finally
        {
            _isKeepingLookups = false;
        }
    });

    /// <summary>The instance of an object that an edit was given; a new or removed one is added first.</summary>
    internal StepInstance InstanceOf(ArmObject arm)
    {
        if (arm.Instance is not { } instance)
            return Add(arm).Instance!;
        if (instance.Owner != Store)
            throw new StepEditException($"{arm} belongs to another document.") { Entity = arm };
        if (instance.IsRemoved)
            Store.Add(instance);
        return instance;
    }
}
