namespace StepModules.Compiler;

/// <summary>The caller has asked for a schema, module, entity or type that the inputs do not have.</summary>
public sealed class UnknownNameException(string message) : Exception(message);
