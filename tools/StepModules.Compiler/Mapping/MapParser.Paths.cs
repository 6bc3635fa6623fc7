namespace StepModules.Compiler.Mapping;

// The standard's notation for reference paths.
internal sealed partial class MapParser
{
    private const int DeepestNesting = 32;
    private const int MostSteps = 200;

    private static readonly string[] Signs = ["->", "<-", "=>", "<=", "*>", "<*", "="];

    private TwoWayPath TwoWayPath()
    {
        if (Accept("READ"))
            return new(Path(0), Accept("WRITE") ? Path(0) : null);

        var path = Path(0);
        return new(path, path);
    }

    private bool AtCondition => Next.Is("{") || Next.Is("!") || Next.Is("STRICT") || Next.Is("WRITTEN");

    /// <param name="depth">How many brackets are open.</param>
    /// <param name="sign">The sign before the bracket that holds the path, which is the sign of its first name.</param>
    private PathSyntax Path(int depth, string? sign = null)
    {
        if (depth > DeepestNesting)
            Abandon(MapDiagnosticCodes.Unsupported, $"A path may be nested at most {DeepestNesting} deep.");

        var first = position;
        List<StepSyntax> steps = [];
        for (; steps.Count <= MostSteps; sign = null)
        {
            if ((Array.Find(Signs, Accept) ?? sign) is { } written)
                steps.AddRange(StepsAfter(written, depth + 1));
            else if (Step(depth + 1) is { } step)
                steps.Add(step);
            else
                break;
        }

        if (steps.Count > MostSteps)
            Abandon(MapDiagnosticCodes.Unsupported, $"A path may have at most {MostSteps} steps.");
        if (steps.Count == 0)
            Fail("a reference path");
        return new(SpanFrom(first), steps);
    }

    // The standard puts conditions between a sign and the name that it leads to. They are taken after that name.
    private List<StepSyntax> StepsAfter(string sign, int depth)
    {
        List<StepSyntax> steps = [];
        while (AtCondition)
            steps.Add(Condition(depth) with { IsWithinMove = sign is "->" or "<-" });

        // In "(a.x ->)(b.y ->) c", the name is outside the bracket.
        if (sign is "<-" or "=" || !(Next.Is(")") || Next.Is("]")))
            steps.Insert(0, Target(sign, depth));
        return steps;
    }

    private StepSyntax Target(string sign, int depth)
    {
        var start = Next.Span;
        if (Next.Is("("))
            return new OneOfStep(start, Groups("(", ")", depth, sign));
        if (Next.Is("["))
            return new AllOfStep(start, Groups("[", "]", depth, sign));
        if (sign == "<-")
            return new BackwardStep(TypeName(), AttributeAfterDot());
        return sign != "=" || AtName || Next.Is("|") ? new TypeStep(TypeName(), sign) : new LiteralStep(Literal());
    }

    private StepSyntax? Step(int depth)
    {
        var start = Next;
        if (AtName)
            return new TypeStep(Name(), "");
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
            _ when AtCondition => Condition(depth),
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

    private List<PathSyntax> Groups(string open, string close, int depth, string? sign = null)
    {
        List<PathSyntax> paths = [];
        while (Accept(open))
            paths.Add(PathThen(close, depth, sign));
        return paths;
    }

    private PathSyntax PathThen(string close, int depth, string? sign = null)
    {
        var path = Path(depth, sign);
        Expect(close);
        return path;
    }
}
