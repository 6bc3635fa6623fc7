namespace StepModules.Compiler.Mapping;

/// <summary>The codes of faults in a .map. A code never changes its meaning; docs/mapping.md lists them.</summary>
public static class MapDiagnosticCodes
{
    public const string Syntax = "MAP1001";
    public const string Unsupported = "MAP1002";
    public const string UnknownName = "MAP2001";
    public const string UnknownAttribute = "MAP2002";
    public const string InvalidStep = "MAP2003";
    public const string TypeMismatch = "MAP2004";
    public const string NotWritable = "MAP2005";
    public const string Duplicate = "MAP2006";
    public const string Unmapped = "MAP2007";
}
