namespace StepModules.Part21;

/// <summary>The values of <see cref="StepWarning.Code"/> that reading and saving a file can give.</summary>
internal static class WarningCodes
{
    public const string BackupLeft = "backup-left";
    public const string BrokenRecord = "broken-record";
    public const string CodePage = "code-page";
    public const string DuplicateInstance = "duplicate-instance";
    public const string EmptyParameter = "empty-parameter";
    public const string FileMetadata = "file-metadata";
    public const string HardLink = "hard-link";
    public const string LoneApostrophe = "lone-apostrophe";
    public const string LoneBackslash = "lone-backslash";
    public const string MissingSemicolon = "missing-semicolon";
    public const string NumberSpelling = "number-spelling";
    public const string SeveralFiles = "several-files";
    public const string Signature = "signature";
    public const string StrayText = "stray-text";
    public const string Structure = "structure";
    public const string Truncated = "truncated";
    public const string UnresolvedReference = "unresolved-reference";
}
