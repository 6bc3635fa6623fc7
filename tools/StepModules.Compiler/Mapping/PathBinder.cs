using System.Globalization;
using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Mapping.MapDiagnosticCodes;

namespace StepModules.Compiler.Mapping;

/// <summary>Type-checks a path against the MIM, step by step, and spreads its alternatives into routes.</summary>
internal sealed class PathBinder(MapNames names)
{
    private const int MostRoutes = 256;

    /// <summary>Binds a path that starts at a node of the given types.</summary>
    public Path Bind(PathSyntax path, IReadOnlyList<IExpressType> start, bool mayBeRequired = false)
    {
        if (mayBeRequired && path.Steps is [RequiredStep required])
            return Bind(required.Path, start) with { IsRequired = true };

        List<Route> routes = [new([new(path.Span, Move.None, null, start)])];
        if (path.Steps[path.Steps.Count - 1] is not AllOfStep all)
            return new(path.Span, [Follow(routes, path.Steps, isLast: true)], false);

        routes = Follow(routes, [.. path.Steps.Take(path.Steps.Count - 1)], isLast: false);
        return new(path.Span, [.. all.Paths.Select(part => Follow(routes, part.Steps, isLast: true))], false);
    }

    /// <summary>Binds an entity's line, where <c>[a][b]</c> is one instance of both entities.</summary>
    public List<Route> BindInstance(PathSyntax path) =>
        Follow([new([new(path.Span, Move.None, null, [])])], path.Steps, isLast: true);

    /// <summary>The hop to each member, if a hop ends at an aggregate that was written without <c>[i]</c>.</summary>
    public static Hop ToMembers(Hop hop) =>
        hop is { Move: Move.Attribute, TypeTests: [], Conditions: [], Type.Resolved: AggregateType aggregate }
            ? new(hop.Span, Move.Members, hop.Attribute, [aggregate.Element])
            : hop;

    /// <summary>Whether every value of one type is a value of the other.</summary>
    public static bool Implies(IExpressType type, IExpressType wider) => type == wider || (type, wider) switch
    {
        (EntitySymbol entity, EntitySymbol other) => entity.Is(other),
        ({ Resolved: SelectType select }, _) when select.Leaves.Count > 0 && !select.IsExtensible &&
            select.Leaves.All(leaf => Implies(leaf, wider)) => true,
        (_, { Resolved: SelectType select }) => select.Leaves.Any(leaf => Implies(type, leaf)) ||
            select.AllItems.Contains(type),
        (DefinedTypeSymbol defined, _) => Implies(defined.Underlying, wider),
        _ => false,
    };

    private static bool Overlaps(IExpressType left, IExpressType right) =>
        Implies(left, right) || Implies(right, left) || (left, right) switch
        {
            (EntitySymbol one, EntitySymbol other) =>
                one.Lineage.Any(other.Is) || one.Descendants().Any(e => e.Is(other)),
            ({ Resolved: SelectType select }, _) => select.Leaves.Any(leaf => Overlaps(leaf, right)),
            (_, { Resolved: SelectType select }) => select.Leaves.Any(leaf => Overlaps(left, leaf)),
            _ => false,
        };

    private static bool Moves(StepSyntax step) => step switch
    {
        AllOfStep all => all.Paths.SelectMany(part => part.Steps).Any(Moves),
        OneOfStep one => one.Paths.SelectMany(part => part.Steps).Any(Moves),
        _ => step is not (TypeStep or ConditionStep),
    };

    /// <summary>Follows parts that all speak of one node, each from the type that was named before the first.</summary>
    private List<Route> FollowOnOneNode(Route route, AllOfStep all)
    {
        List<Route> routes = [route];
        foreach (var part in all.Paths)
        {
            var starts = routes.Select(
                known => known.WithEnd(known.End with { Focus = route.End.Focus ?? known.End.Focus }));
            routes = Follow([.. starts], part.Steps, isLast: false);
        }

        return routes;
    }

    private List<Route> Follow(List<Route> routes, IReadOnlyList<StepSyntax> steps, bool isLast)
    {
        for (var i = 0; i < steps.Count; i++)
        {
            var (step, endsPath) = (steps[i], isLast && i == steps.Count - 1);
            routes = [.. routes.SelectMany(route => Follow(route, step, endsPath))];
            if (routes.Count > MostRoutes)
                throw names.Fault(Unsupported, step.Span, $"A path may have at most {MostRoutes} alternatives in all.");
        }

        return routes;
    }

    private List<Route> Follow(Route route, StepSyntax step, bool endsPath)
    {
        if (route.Converter is not null || route.WhenText is not null)
            throw names.Fault(InvalidStep, step.Span, "VIA and WHEN end a path.");

        if (step is ConditionStep { IsWithinMove: true } within && IsAboutStartOfMove(route, within))
        {
            var before = Follow(new Route([.. route.Hops.Take(route.Hops.Count - 1)]),
                within with { IsWithinMove = false }, endsPath: false);
            return [route with { Hops = [.. before[0].Hops, route.End] }];
        }

        if (NeedsMember(step))
            route = route.WithEnd(ToMembers(route.End));

        var end = route.End;
        return step switch
        {
            TypeStep type => [route.WithEnd(Narrow(end, type))],
            LiteralStep literal => [route.WithEnd(Limit(end, literal.Literal))],
            AttributeStep attribute => [route with { Hops = [.. route.Hops, Forward(end, attribute)] }],
            BackwardStep backward => [route with { Hops = [.. route.Hops, Backward(end, backward)] }],
            ConditionStep condition =>
                [route.WithEnd(end with { Conditions = [.. end.Conditions, Bind(condition, end)] })],
            OneOfStep oneOf => Alternatives(route, oneOf, endsPath),
            AllOfStep all when !Moves(all) => FollowOnOneNode(route, all),
            RequiredStep required => Follow([route], required.Path.Steps, endsPath),
            ViaStep via => [route with { Converter = string.Concat(via.Span.Text.Where(c => !char.IsWhiteSpace(c))) }],
            WhenStep guard => [route with { WhenText = guard.Span }],
            _ => throw names.Fault(
                Unsupported, step.Span, "[…][…] that moves on must end an attribute's path, outside (…)."),
        };
    }

    private IExpressType? FirstName(StepSyntax step) => step switch
    {
        TypeStep type => type.Sign == "=" ? null : names.Type(type.Span),
        ConditionStep condition => FirstName(condition.Path.Steps[0]),
        OneOfStep one => FirstName(one.Paths[0].Steps[0]),
        AllOfStep all => FirstName(all.Paths[0].Steps[0]),
        _ => null,
    };

    // An aggregate stands for its members, unless the next name is that of an aggregate type.
    private bool NeedsMember(StepSyntax step) =>
        step is not (RequiredStep or WhenStep) && FirstName(step)?.Resolved is not AggregateType;

    // A condition inside a move is about where it arrives, unless its first name suits only where it starts.
    private bool IsAboutStartOfMove(Route route, ConditionStep condition)
    {
        if (route.Hops is not [.., var start, var end] || FirstName(condition) is not { } name)
            return false;

        return Suitability(start) > Suitability(ToMembers(end));

        int Suitability(Hop hop) => hop.Known.Any(known => Implies(known, name) || Implies(name, known)) ? 2
            : hop.Known.Any(known => Overlaps(known, name)) ? 1
            : 0;
    }

    private Condition Bind(ConditionStep condition, Hop at)
    {
        IReadOnlyList<IExpressType> known =
            at.Focus is { } focus ? [.. at.Known.Where(type => type != focus), focus] : [];
        var bound = new Condition(
            condition.Mode, Bind(condition.Path, known), condition.If is { } guard ? Bind(guard, known) : null);
        var routes = bound.Path.Routes.Concat(bound.If?.Routes ?? []);
        if (routes.Any(route => route.Converter is not null || route.WhenText is not null))
            throw names.Fault(InvalidStep, condition.Span, "A condition cannot have VIA or WHEN.");
        return bound;
    }

    // Alternatives that only choose among types at the end stay one route, so that members keep their order.
    private List<Route> Alternatives(Route route, OneOfStep step, bool endsPath)
    {
        var routes = step.Paths.SelectMany(path => Follow([route], path.Steps, endsPath)).ToList();
        var tests = route.End.TypeTests;
        if (!endsPath || route.Hops.Count == 1 || routes.Count == 1 ||
            !step.Paths.All(path => path.Steps.All(inner => inner is TypeStep)) ||
            routes.Any(other => other.End.TypeTests.SequenceEqual(tests)))
        {
            return routes;
        }

        return [route.WithEnd(route.End with { TypeTests = [.. tests, [.. routes.Select(other => other.End.Type!)]] })];
    }

    private Hop Narrow(Hop node, TypeStep step)
    {
        if (step.Sign == "=" && node.Focus?.Resolved is EnumerationType)
            return Limit(node, new(MapTokenKind.Word, step.Span));

        var type = names.Type(step.Span);
        var isKnown = node.Known.Any(known => Implies(known, type));
        var fault = (step.Sign, node.Focus) switch
        {
            ("", null) => null,
            (_, null) => "follows nothing",
            ("=>", var focus) when focus is not EntitySymbol || type is not EntitySymbol || !Implies(type, focus) =>
                $"is no subtype of {focus}",
            ("<=", var focus) when type is not EntitySymbol || !Implies(focus, type) => $"is no supertype of {focus}",
            ("=", var focus) when focus.Resolved is not SelectType && type.Resolved is SelectType =>
                Overlaps(focus, type) ? null : $"has no choice {focus}",
            ("=", var focus) when focus.Resolved is not SelectType || !Overlaps(focus, type) =>
                $"is no choice of {focus}",
            ("->", _) when node is { Move: Move.None or Move.Backward, IsInverse: false } =>
                "follows '->', which needs an attribute before it",
            (_, var focus) when !isKnown && !node.Known.Any(known => Overlaps(known, type)) =>
                $"cannot be reached from here, where the path is at {focus}",
            _ => null,
        };
        if (fault is not null)
            throw names.Fault(InvalidStep, step.Span, $"{type} {fault}.");

        // The members of a select are all that it can hold, but a file may break that, so a named choice is tested.
        if (isKnown && !(step.Sign == "=" && type is EntitySymbol && !node.Known.Contains(type)))
            return node with { Focus = type };

        // A test for a choice makes one for its select needless.
        var tests = node.TypeTests.Where(
            group => group is not [{ Resolved: SelectType } select] || !Implies(type, select));
        return node with { Focus = type, Known = [.. node.Known, type], TypeTests = [.. tests, [type]] };
    }

    private Hop Limit(Hop node, MapToken literal)
    {
        if (node.Move is Move.None || node.Literal is not null)
            throw names.Fault(InvalidStep, literal.Span, "A value must follow an attribute.");
        CheckLiteral(literal, node.Type!);
        return node with { Literal = literal };
    }

    public void CheckLiteral(MapToken literal, IExpressType type)
    {
        var fits = (literal.Kind, type.Resolved) switch
        {
            (MapTokenKind.String, SimpleType { Kind: SimpleKind.String }) => true,
            (MapTokenKind.Number, SimpleType { Kind: SimpleKind.Integer }) =>
                long.TryParse(literal.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _),
            (MapTokenKind.Number, SimpleType { Kind: SimpleKind.Real or SimpleKind.Number }) =>
                double.TryParse(literal.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) &&
                !double.IsInfinity(number),
            (MapTokenKind.Word, SimpleType { Kind: SimpleKind.Boolean or SimpleKind.Logical }) =>
                literal.Text.ToUpperInvariant() is "T" or "TRUE" or "F" or "FALSE",
            (MapTokenKind.Word, EnumerationType items) => items.AllItems.Any(item => item.IsNamed(literal.Text)),
            _ => false,
        };
        if (!fits)
            throw names.Fault(TypeMismatch, literal.Span, $"{literal.Span.SingleLineText} is no value of {type}.");
    }

    private Hop Forward(Hop node, AttributeStep step)
    {
        if (node.Focus is not EntitySymbol entity)
        {
            throw names.Fault(InvalidStep, step.Span, node.Focus is null
                ? "A path starts with an entity's name."
                : $"The path is at {node.Focus}, which has no attributes. Go on to an entity first.");
        }

        var attribute = names.Attribute(entity, step.Span);
        if (attribute is InverseAttributeSymbol inverse && step.Index is not { Kind: MapTokenKind.Number })
        {
            var user = (inverse.Type as AggregateType)?.Element ?? inverse.Type;
            return new(step.Span, Move.Backward, inverse.For, [user]) { TypeTests = [[user]], IsInverse = true };
        }

        if (step.Index is not { } index)
            return new(step.Span, Move.Attribute, attribute, [attribute.Type]);

        var member = MemberType(attribute, index);
        if (index.Kind != MapTokenKind.Number)
            return new(step.Span, Move.Members, attribute, [member]);
        if (attribute.Type.Resolved is AggregateType { Kind: AggregateKind.Set or AggregateKind.Bag })
            throw names.Fault(InvalidStep, index.Span, $"{attribute} has no order, so its members have no numbers.");
        return int.TryParse(index.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? new(step.Span, Move.Member, attribute, [member]) { Index = number }
            : throw names.Fault(InvalidStep, index.Span, $"{index} is no index.");
    }

    private Hop Backward(Hop node, BackwardStep step)
    {
        var entity = names.Entity(step.Entity);
        var attribute = names.Attribute(entity, step.Attribute.Span);
        var target = step.Attribute.Index is { } index ? MemberType(attribute, index)
            : (attribute.Type.Resolved as AggregateType)?.Element ?? attribute.Type;
        var fault = attribute is not ExplicitAttributeSymbol ? "is not stored, so it cannot be followed backwards"
            : step.Attribute.Index is { Kind: MapTokenKind.Number } ? "can be followed backwards only by [i]"
            : target.Resolved is AggregateType ? "holds aggregates, so it cannot be followed backwards"
            : !node.Known.Any(known => Overlaps(known, target)) ? $"refers to {target}, but the path is at {node.Focus}"
            : null;
        return fault is null
            ? new(step.Entity, Move.Backward, attribute, [entity]) { TypeTests = [[entity]] }
            : throw names.Fault(InvalidStep, step.Attribute.Span, $"{attribute} {fault}.");
    }

    private IExpressType MemberType(AttributeSymbol attribute, MapToken index) =>
        (attribute.Type.Resolved as AggregateType)?.Element
        ?? throw names.Fault(InvalidStep, index.Span, $"{attribute} is {attribute.Type}, which has no members.");
}
