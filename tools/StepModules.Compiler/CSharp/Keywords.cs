namespace StepModules.Compiler.CSharp;

/// <summary>The keywords of C#.</summary>
internal static class Keywords
{
    public static readonly string[] Reserved = (
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate "
        + "do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int "
        + "interface internal is lock long namespace new null object operator out override params private protected "
        + "public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw "
        + "true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while").Split(' ');

    /// <summary>Those that may be names, but mean something else in some places of a method.</summary>
    public static readonly string[] Contextual =
        ["async", "await", "field", "from", "global", "scoped", "var", "when", "with", "yield"];
}
