namespace StepModules.Compiler;

/// <summary>The codes of faults in EXPRESS. A code never changes its meaning; docs/compiler.md lists them.</summary>
public static class DiagnosticCodes
{
    public const string InvalidCharacter = "EXP1001";
    public const string Unterminated = "EXP1002";
    public const string InvalidLiteral = "EXP1003";
    public const string UnexpectedToken = "EXP1004";
    public const string TooDeep = "EXP1005";

    public const string UnknownName = "EXP2001";
    public const string DuplicateName = "EXP2002";
    public const string UnknownSchema = "EXP2003";
    public const string WrongKind = "EXP2004";
    public const string AmbiguousName = "EXP2005";
    public const string Cycle = "EXP2006";
    public const string UnknownAttribute = "EXP2007";
    public const string InvalidRedeclaration = "EXP2008";
    public const string InvalidInverse = "EXP2009";
    public const string InvalidSubtypeConstraint = "EXP2010";
    public const string InvalidExtension = "EXP2011";
    public const string InvalidType = "EXP2012";
    public const string UnknownQuotedName = "EXP2013";

    public const string TypeMismatch = "EXP3001";
    public const string ArgumentCount = "EXP3002";
    public const string Misplaced = "EXP3003";

    public const string InvalidMetadata = "EXP4001";
    public const string InvalidEntityFacts = "EXP4002";
    public const string InvalidMessage = "EXP4003";
    public const string UncheckedWidth = "EXP4004";
    public const string InvalidNames = "EXP4005";
}
