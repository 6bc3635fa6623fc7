namespace StepModules.Mapping;

/// <summary>Why an attribute is being written.</summary>
internal enum WriteReason
{
    Change,
    NewObject,

    /// <summary>Its object goes, and with it the whole path, even the parts that could not be read.</summary>
    Removal,
}
