namespace StepModules;

/// <summary>The base of the exceptions that this library raises about STEP data.</summary>
public class StepException : Exception
{
    /// <summary>Creates an exception that says what is wrong.</summary>
    public StepException(string message)
        : base(message)
    {
    }

    /// <summary>Creates an exception that says what is wrong, and keeps its cause.</summary>
    public StepException(string message, Exception? innerException)
        : base(message, innerException)
    {
    }
}
