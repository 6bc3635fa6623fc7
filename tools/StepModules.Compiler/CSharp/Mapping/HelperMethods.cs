namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>The small methods that a module's paths call. Methods with the same body are written once.</summary>
internal sealed class HelperMethods(NameScope scope)
{
    private readonly Dictionary<string, string> nameOfText = [];
    private readonly Dictionary<string, int> counts = [];
    private readonly List<(string Comment, string Signature, string Body)> pending = [];

    /// <summary>The name of a method with this body, made from the stem if there is none yet.</summary>
    public string Add(string result, string stem, string parameters, string comment, Action<CodeWriter> write)
    {
        var body = new CodeWriter();
        write(body);
        var text = body.ToString().TrimEnd('\n');
        if (nameOfText.TryGetValue(parameters + text, out var name))
            return name;

        counts.TryGetValue(stem, out var count);
        counts[stem] = ++count;
        nameOfText[parameters + text] = name = scope.Claim(count == 1 ? stem : stem + Escape.Literal(count));
        pending.Add((comment, $"private static {result} {name}({parameters})", text));
        return name;
    }

    /// <summary>Writes the methods added since the last call.</summary>
    public void Flush(CodeWriter code)
    {
        foreach (var (comment, signature, body) in pending)
        {
            code.Gap();
            if (comment.Length > 0)
                code.Comment(comment);
            if (body.StartsWith("return ", StringComparison.Ordinal) && !body.Contains("\n"))
            {
                code.Line(signature + " =>", body.Substring("return ".Length));
                continue;
            }

            using (code.Block(signature))
                code.Line(body);
        }

        pending.Clear();
    }
}
