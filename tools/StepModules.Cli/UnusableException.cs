namespace StepModules.Cli;

/// <summary>A file or the call cannot be used. The message is the one line that the user is shown.</summary>
internal sealed class UnusableException(string message) : Exception(message);
