namespace StepModules.Compiler.CSharp.Rules;

/// <summary>A C# expression that can be laid out on as many lines as it needs.</summary>
internal sealed class Code
{
    private const string Indent = "    ";

    /// <summary>With less room than this, more line breaks would not help the reader.</summary>
    private const int LeastRoom = 40;

    private readonly string open;
    private readonly IReadOnlyList<Code> parts;
    private readonly string close;

    private Code(string open, IReadOnlyList<Code> parts, string close, string? infix = null)
    {
        (this.open, this.parts, this.close, Infix) = (open, parts, close, infix);
        Flat = open + string.Join(infix is null ? ", " : $" {infix} ", parts.Select(part => part.Flat)) + close;
    }

    /// <summary>The expression on one line.</summary>
    public string Flat { get; }

    /// <summary>The operator between the parts, unless they are in parentheses.</summary>
    private string? Infix { get; }

    public static implicit operator Code(string text) => new(text, [], "");

    public static Code Call(string method, params Code[] arguments) => new(method + "(", arguments, ")");

    public static Code List(IEnumerable<Code> items) => new("[", [.. items], "]");

    /// <summary>Joins operands. The operator must be associative.</summary>
    public static Code Join(string infix, params Code[] operands) =>
        operands is [var only] ? only : new("", [.. operands.SelectMany(part => part.OperandsOf(infix))], "", infix);

    public static Code Not(Code operand) => operand.AsOperand().After("!");

    public Code After(string text) => new(text + open, parts, close, Infix);

    public Code Before(string text) => new(open, parts, close + text, Infix);

    /// <summary>Lays it out in the given width; lines after the first are indented.</summary>
    public string Render(int room)
    {
        if (Flat.Length <= room || parts.Count == 0 || room < LeastRoom)
            return Flat;

        var inner = room - Indent.Length;
        if (Infix is not null)
        {
            var rest = parts.Skip(1)
                .Select(part => $"\n{Indent}{Infix} {Indented(part.Render(inner - Infix.Length - 1))}");
            return open + Indented(parts[0].Render(room - open.Length)) + string.Concat(rest) + close;
        }

        var together = string.Join(", ", parts.Select(part => part.Flat));
        var lines = together.Length + close.Length <= inner
            ? together
            : string.Join(",\n", parts.Select(part => part.Render(inner - 1)));
        return open + Indented("\n" + lines) + close;
    }

    public override string ToString() => Flat;

    private static string Indented(string text) => text.Replace("\n", "\n" + Indent);

    private IReadOnlyList<Code> OperandsOf(string infix) => Infix == infix && open == "" ? parts : [AsOperand()];

    private Code AsOperand() => Infix is not null && open == "" ? After("(").Before(")") : this;
}
