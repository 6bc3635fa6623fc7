namespace StepModules.Part21;

/// <summary>A header entity that replaces the loaded one at an index or, if it is new, goes before that.</summary>
internal sealed record HeaderChange(int Index, bool IsNew, RecordPart Part);
