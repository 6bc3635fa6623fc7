using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>Writes the code that builds paths: ARM to MIM.</summary>
internal sealed partial class PathWriteEmitter(MappingNames names, HelperMethods helpers, PathReadEmitter reads)
{
    private const string WriteParameters = "MappingWriter m, Value mim, Value value";
    private const string ConditionParameters = "MappingWriter m, Value node";
    private const string NoValue = "default";

    /// <summary>The name of a <c>PathWriter</c> for a clause, which may be one of several.</summary>
    public string Writer(string stem, ChoiceMap clause, AttributeMap attribute, bool hasRivals) => helpers.Add(
        "void", "Write" + stem, WriteParameters, "", code => Write(clause, attribute, hasRivals, new(), code));

    /// <summary>The name of a <c>PathGuard</c> for a clause; null if it suits every instance and value.</summary>
    public string? Suits(string stem, ChoiceMap clause, bool hasRivals)
    {
        // Only another module can give a lone clause rivals, and only for objects.
        var isOfObjects = clause.Form != ValueForm.Positional &&
            ((clause.ValueType.Resolved as AggregateType)?.Element ?? clause.ValueType).Resolved
                is EntitySymbol or SelectType;
        if (clause.Write?.Parts is not [var routes, ..] || !(hasRivals || isOfObjects))
            return null;

        var guards = routes.Select(route => Guard(route, hasRivals && isOfObjects ? "value" : null)).ToList();
        return guards.Contains("") ? null : helpers.Add(
            "bool", "Suits" + stem, WriteParameters, "", code => code.Line($"return {string.Join(" || ", guards)};"));
    }

    /// <summary>
    /// The name of a <c>ConditionWriter</c> for the conditions on an entity's instance; null if none.
    /// </summary>
    public string? Constrainer(string stem, IReadOnlyList<Route> routes) =>
        routes.Any(route => route.Start.Conditions.Any(condition => condition.IsWritten))
            ? helpers.Add("void", "Constrain" + stem, ConditionParameters, "", code =>
            {
                foreach (var route in routes)
                {
                    var tests = route.Start.Entities.Select(entity => $"Is(node, {names.Definition(entity)})");
                    using (code.Block($"if ({string.Join(" && ", tests)})"))
                        WriteConditions(route.Start, "node", code);
                }
            })
            : null;

    /// <summary>The name of a <c>ConditionWriter</c> that takes away conditions which point at the instance.</summary>
    public string? Releaser(string stem, IReadOnlyList<Route> routes)
    {
        var backward = routes.SelectMany(route => route.Start.Conditions).Where(condition => condition.IsWritten)
            .SelectMany(condition => condition.Path.Parts.Select(part => part[0]))
            .Where(route => route.Hops is [_, { Move: Move.Backward }, ..]).ToList();
        return backward.Count == 0
            ? null
            : helpers.Add(
                "void", "Release" + stem, ConditionParameters, "", code => Clear(backward, "node", new(), code));
    }

    private static bool GoesBackward(Route route) => route.Hops.Any(hop => hop.Move == Move.Backward);

    /// <summary>The test that a route's opening holds, and that it ends in the type of an object, if given.</summary>
    private string Guard(Route route, string? value)
    {
        string?[] tests =
        [
            reads.Test(route.Start, "mim"),
            route.Converter is null && value is not null
                ? reads.Test(route.End with { Conditions = [] }, $"m.ToMim({value})")
                : null,
        ];
        return string.Join(" && ", tests.OfType<string>());
    }

    private void Write(ChoiceMap map, AttributeMap attribute, bool hasRivals, NodeNames nodes, CodeWriter code)
    {
        // Beside an optional attribute, those are cleared that must go when the object does, or give way to a rival.
        var mayBeAbsent = attribute.Attribute.IsOptional || attribute.IsRequired || map.Form == ValueForm.Presence ||
            hasRivals || map.Choice is not null || map.ValueType.Resolved is SelectType { IsExtensible: true };
        var cleared = (map.Write?.Routes ?? [])
            .Where(route => route.Converter is null && (mayBeAbsent || GoesBackward(route))).ToList();
        var isPlainSet = map.Form == ValueForm.Single && map.Write?.Routes.ToList() is
            [{ Hops: [{ TypeTests: [], Conditions: [] }, { Move: Move.Attribute, Conditions: [] }] }];
        if (cleared.Count > 0 && !isPlainSet)
        {
            var isAbsent = map.Form == ValueForm.Presence ? "value.Logical != Logical.True" : "!value.Exists";
            using (code.Block($"if ({isAbsent})"))
            {
                foreach (var route in cleared)
                    ClearValue(route, map, nodes, code);
                code.Line("return;");
            }

            code.Gap();
        }
        else if (map.Write is null)
        {
            code.Line("if (!value.Exists)", "return;");
        }

        WritePresent(map, nodes, code);
    }

    private void WritePresent(ChoiceMap map, NodeNames nodes, CodeWriter code)
    {
        if (map.Write is null)
        {
            code.Line("throw m.Refuse(\"its mapping can only be read\");");
            return;
        }

        for (var i = 0; i < map.Write.Parts.Count; i++)
        {
            var value = map.Form == ValueForm.Positional && map.Write.Parts.Count > 1
                ? $"Members(value)[{Escape.Literal(i)}]"
                : "value";
            if (map.Write.Parts[i] is [var only])
                WriteValue(only, map, value, isGuarded: false, nodes, code);
            else
                WriteFirstThatApplies(map.Write.Parts[i], map, value, nodes, code);
        }
    }

    private void WriteFirstThatApplies(
        IReadOnlyList<Route> routes, ChoiceMap map, string value, NodeNames nodes, CodeWriter code)
    {
        var keyword = "if";
        foreach (var route in routes)
        {
            var isObject = map is { Form: ValueForm.Single, ValueType.Resolved: EntitySymbol or SelectType };
            var guard = Guard(route, isObject ? value : null);
            using (code.Block(guard.Length > 0 ? $"{keyword} ({guard})" : keyword == "if" ? "" : "else"))
                WriteValue(route, map, value, isGuarded: true, nodes, code);
            if (guard.Length == 0)
                return;
            keyword = "else if";
        }

        var otherwise = map.Else is { } literal
            ? $"else if ({value} != {PathReadEmitter.Literal(literal, map.ValueType)})"
            : "else";
        using (code.Block(otherwise))
            code.Line($"throw m.Refuse($\"{{mim.Instance}} has no place for {{{value}}}\");");
    }

    private void WriteValue(Route route, ChoiceMap map, string value, bool isGuarded, NodeNames nodes, CodeWriter code)
    {
        if (map.Else is { } literal && route.Converter is null && route.Hops.Any(hop => hop.IsFanOut))
        {
            using (code.Block($"if ({value} == {PathReadEmitter.Literal(literal, map.ValueType)})"))
            {
                Clear([route], "mim", nodes, code);
                code.Line("return;");
            }

            code.Gap();
        }

        if (!isGuarded)
            WriteStart(route.Start, "mim", code);

        if (route.Converter is { } converter)
            code.Line($"{converter}.Write(m, {Own(route, route.Hops.Skip(1), "mim", nodes, code)}, {value});");
        else if (map.Form == ValueForm.Presence)
            WriteRest(route, "mim", nodes, code);
        else if (map.Form == ValueForm.Collected)
            WriteMembers(route, value, nodes, code);
        else
            SetEnd(route.End, Own(route, Inner(route), "mim", nodes, code), value, code);
    }

    private static IEnumerable<Hop> Inner(Route route) => route.Hops.Take(route.Hops.Count - 1).Skip(1);

    private void SetEnd(Hop end, string owner, string value, CodeWriter code)
    {
        Set(end, owner, ToMim(end, value), code);
        WriteConditions(end, $"m.ToMim({value})", code);
    }

    private void Set(Hop end, string owner, string mim, CodeWriter code)
    {
        var attribute = names.Definition(end.Attribute!);
        if (end.Move == Move.Members)
            code.List("m.SetMembers(", [owner, attribute, reads.Fits(end, isValue: true), $"[{mim}]"], ");");
        else if (end.Move == Move.Member)
            code.List("m.SetMember(", [owner, attribute, Escape.Literal(end.Index), mim], ");");
        else
            code.List("m.Set(", [owner, attribute, mim], ");");
    }

    // A choice of a select is written with its type's name.
    private string ToMim(Hop end, string value) =>
        ChoiceOf(end) is { } choice ? $"m.ToMim({value}, {choice})" : $"m.ToMim({value})";

    private string? ChoiceOf(Hop end) =>
        end is { TypeTests: [_, ..], Type: DefinedTypeSymbol { Resolved: not SelectType } choice }
            ? names.Definition(choice)
            : null;

    /// <summary>Makes the instances along the hops, and returns the variable of the last.</summary>
    private string Own(
        Route route, IEnumerable<Hop> hops, string node, NodeNames nodes, CodeWriter code, Hop? joined = null)
    {
        foreach (var hop in hops)
        {
            var step = hop.Move switch
            {
                Move.Members => "OwnMember",
                Move.Backward => ReferenceEquals(hop, joined) && hop.Attribute!.Type.Resolved is AggregateType
                    ? "Join"
                    : "OwnUser",
                _ => "Own",
            };
            var from = node;
            node = nodes.Claim(hop);
            code.List(
                $"var {node} = m.{step}(",
                [
                    from, names.Definition(hop.Attribute!), Chooser(route, hop, from),
                    .. hop.Entities.Select(entity => names.Definition(entity)),
                ],
                ");");
            WriteConditions(hop, node, code);
        }

        return node;
    }

    /// <summary>The <c>PathCondition</c> that picks the node to write through: if any, one that arrives.</summary>
    private string Chooser(Route route, Hop hop, string from)
    {
        var rest = route.From(hop);
        if (!hop.IsFanOut || !rest.Hops.Any(next => next.IsFanOut))
            return reads.Admits(route, hop);

        var whole = new Route([new(hop.Span, Move.None, null, []), hop, .. rest.Hops.Skip(1)]);
        return $"{reads.Arrives([[whole]])}(m, {from}) ? (PathCondition){reads.Arrives([[rest]])} : " +
            reads.Admits(route, hop);
    }

    private void WriteStart(Hop start, string node, CodeWriter code)
    {
        foreach (var entity in start.TypeTests.Select(group => group[0]).OfType<EntitySymbol>())
            code.Line($"m.Also({node}, {names.Definition(entity)});");
        WriteConditions(start, node, code);
    }

    /// <summary>Makes a route arrive that ends in no ARM value.</summary>
    private void WriteRest(Route route, string node, NodeNames nodes, CodeWriter code)
    {
        if (route.End.Literal is { } literal)
        {
            var owner = Own(route, Inner(route), node, nodes, code);
            Set(route.End, owner, ToMim(route.End, PathReadEmitter.Literal(literal, route.End.Type!)), code);
        }
        else
        {
            Own(route, route.Hops.Skip(1), node, nodes, code, joined: route.End);
        }
    }

    private void WriteConditions(Hop hop, string node, CodeWriter code)
    {
        foreach (var condition in hop.Conditions.Where(condition => condition.IsWritten))
        {
            var stem = "Ensure" + PathReadEmitter.TestStem(condition.Path.Parts[0][0]);
            var name = helpers.Add("void", stem, ConditionParameters, condition.Path.Span.SingleLineText, body =>
            {
                var unless = condition.If is { } guard ? $" || !{reads.Arrives(guard)}(m, node)" : "";
                body.Line($"if ({reads.Arrives(condition.Path)}(m, node){unless})", "return;");
                var nodes = new NodeNames();
                foreach (var part in condition.Path.Parts)
                {
                    WriteStart(part[0].Start, "node", body);
                    WriteRest(part[0], "node", nodes, body);
                }
            });
            code.Line($"{name}(m, {node});");
        }
    }
}
