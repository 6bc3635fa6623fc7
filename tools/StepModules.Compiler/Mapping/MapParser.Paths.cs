namespace StepModules.Compiler.Mapping;

// The standard's notation for reference paths.
internal sealed partial class MapParser
{
    private const int DeepestNesting = 32;
    private const int MostSteps = 200;

    private static readonly string[] TypeSigns = ["->", "=>", "<=", "*>", "<*"];

    private TwoWayPath TwoWayPath()
    {
        if (Accept("READ"))
            return new(Path(0), Accept("WRITE") ? Path(0) : null);

        var path = Path(0);
        return new(path, path);
    }

    private PathSyntax Path(int depth)
    {
        if (depth > DeepestNesting)
            Abandon(MapDiagnosticCodes.Unsupported, $"A path may be nested at most {DeepestNesting} deep.");

        var first = position;
        List<StepSyntax> steps = [];
        while (Step(depth + 1) is { } step)
        {
            steps.Add(step);
            if (steps.Count > MostSteps)
                Abandon(MapDiagnosticCodes.Unsupported, $"A path may have at most {MostSteps} steps.");
        }

        if (steps.Count == 0)
            Fail("a reference path");
        return new(SpanFrom(first), steps);
    }

    private StepSyntax? Step(int depth)
    {
        var start = Next;
        if (AtName)
            return new TypeStep(Name(), "");
        if (Array.Find(TypeSigns, Accept) is { } sign)
            return sign == "->" && Next.Is("(") ? Step(depth) : new TypeStep(TypeName(), sign);
        if (Accept("="))
            return AtName ? new TypeStep(Name(), "=") : new LiteralStep(Literal());
        if (Accept("<-"))
            return new BackwardStep(Name(), AttributeAfterDot());
        if (Accept("<"))
            return new RequiredStep(start.Span, PathThen(">", depth));
        if (Accept("WHEN"))
            return new WhenStep(Expression());
        if (Accept("VIA"))
            return Via();

        return start.Text switch
        {
            _ when start.Kind == MapTokenKind.String => null,
            "." => AttributeAfterDot(),
            "|" => new TypeStep(TypeName(), ""),
            "(" => new OneOfStep(start.Span, Groups("(", ")", depth)),
            "[" => new AllOfStep(start.Span, Groups("[", "]", depth)),
            "{" or "!" or "STRICT" or "WRITTEN" => Condition(depth),
            "*" => Repetition(),
            _ => null,
        };
    }

    private StepSyntax Repetition()
    {
        Abandon(
            MapDiagnosticCodes.Unsupported,
            "A repeated relationship (*) does not say what to write. Map the relationship as an entity, or use VIA.");
        return null;
    }

    private SourceSpan TypeName()
    {
        var isMarked = Accept("|");
        var name = Name();
        if (isMarked)
            Expect("|");
        return name;
    }

    private AttributeStep AttributeAfterDot()
    {
        Expect(".");
        var name = Name();
        if (!Next.Is("[") || !(tokens[position + 1] is var index &&
            (index.Kind == MapTokenKind.Number || index.Is("i") || index.Is("n"))))
        {
            return new(name, null);
        }

        position += 2;
        Expect("]");
        return new(name, index);
    }

    private ViaStep Via()
    {
        var first = position;
        do
            Name();
        while (Accept("."));
        return new(SpanFrom(first));
    }

    private ConditionStep Condition(int depth)
    {
        var start = Next.Span;
        var mode = Accept("!") ? ConditionMode.Negated
            : Accept("STRICT") ? ConditionMode.Strict
            : Accept("WRITTEN") ? ConditionMode.Written
            : ConditionMode.Plain;
        Expect("{");
        var path = PathThen("}", depth);
        if (mode is not (ConditionMode.Strict or ConditionMode.Written) || !Accept("IF"))
            return new(start, mode, path, null);

        Expect("{");
        return new(start, mode, path, PathThen("}", depth));
    }

    private List<PathSyntax> Groups(string open, string close, int depth)
    {
        List<PathSyntax> paths = [];
        while (Accept(open))
            paths.Add(PathThen(close, depth));
        return paths;
    }

    private PathSyntax PathThen(string close, int depth)
    {
        var path = Path(depth);
        Expect(close);
        return path;
    }
}
