namespace StepModules.Compiler.Mapping;

/// <summary>Leaves a clause of a .map whose fault has been reported, so that the next one is still checked.</summary>
internal sealed class ClauseAbandonedException : Exception;
