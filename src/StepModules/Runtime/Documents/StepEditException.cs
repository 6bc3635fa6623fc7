namespace StepModules;

/// <summary>An edit was refused, and the document is as it was before.</summary>
public sealed class StepEditException : StepException
{
    /// <summary>Refuses an edit for a reason.</summary>
    public StepEditException(string message)
        : base(message)
    {
    }

    /// <summary>The object that could not be written, where one is at fault.</summary>
    public StepEntity? Entity { get; init; }

    /// <summary>The name, in the schema, of its attribute that is at fault, where one is.</summary>
    public string? Attribute { get; init; }

    /// <summary>The rule that the edit would break, named as in a validation finding, where there is one.</summary>
    public string? Rule { get; init; }
}
