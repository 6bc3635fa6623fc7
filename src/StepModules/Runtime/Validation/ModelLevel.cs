namespace StepModules;

/// <summary>Which of a module's two models a <see cref="Finding"/> is about.</summary>
public enum ModelLevel
{
    /// <summary>The instances that a file holds.</summary>
    Mim,

    /// <summary>The objects that are mapped to and from them.</summary>
    Arm,
}
