using System.Globalization;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;
using Path = StepModules.Compiler.Mapping.Path;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>Writes the code that follows paths: MIM to ARM.</summary>
internal sealed class PathReadEmitter(MappingNames names, HelperMethods helpers)
{
    private const string TestParameters = "MappingReader m, Value node";
    private const string ReadParameters = "MappingReader m, Value mim, ExpressType type";

    public static string Literal(MapToken literal, IExpressType type) => (literal.Kind, type.Resolved) switch
    {
        (MapTokenKind.String, _) =>
            $"Value.Of({Escape.Literal(literal.Text.Substring(1, literal.Text.Length - 2).Replace("''", "'"))})",
        (MapTokenKind.Number, SimpleType { Kind: SimpleKind.Integer }) =>
            $"Value.Of({Escape.Literal(long.Parse(literal.Text, CultureInfo.InvariantCulture))})",
        (MapTokenKind.Number, _) =>
            $"Value.Of({Escape.Literal(double.Parse(literal.Text, CultureInfo.InvariantCulture))})",
        (_, EnumerationType) => $"Value.OfEnumeration({Escape.Literal(literal.Text.ToLowerInvariant())})",
        _ => literal.Text[0] is 'T' or 't' ? "Value.Of(true)" : "Value.Of(false)",
    };

    /// <summary>What to call the test that a route arrives.</summary>
    public static string TestStem(Route route) => route.End.Attribute is { } last
        ? "Has" + NameScope.Pascal(route.End.Move == Move.Backward ? last.Entity.Name : last.Name)
        : "Is" + NameScope.Pascal((route.End.Type as Symbol)?.Name ?? "Node");

    /// <summary>The name of a <c>PathReader</c> for a clause.</summary>
    public string Reader(string stem, ChoiceMap map) => helpers.Add(
        "Value", "Read" + stem, ReadParameters, map.Read.Span.SingleLineText, code => Read(stem, map, code));

    /// <summary>The name of a <c>PathReader</c> for the members that a route finds.</summary>
    public string Collector(string stem, Route route) =>
        helpers.Add("Value", "ReadFrom" + stem, ReadParameters, "", code => Collect([route], code));

    /// <summary>The name of a <c>PathCondition</c> that tells whether one of the paths arrives from a node.</summary>
    public string ArrivesByAny(IReadOnlyList<Path> paths) => paths is [var only] ? Arrives(only) : helpers.Add(
        "bool", "HasAny", TestParameters, "",
        code => code.Line($"return {string.Join(" || ", paths.Select(path => Arrives(path) + "(m, node)"))};"));

    /// <summary>The name of a <c>PathCondition</c> that tells whether a path arrives from a node.</summary>
    public string Arrives(Path path) => Arrives(path.Parts, path.Span.SingleLineText);

    public string Arrives(IReadOnlyList<IReadOnlyList<Route>> parts, string comment = "") =>
        helpers.Add("bool", TestStem(parts[0][0]), TestParameters, comment, code =>
        {
            if (parts.Count > 1)
            {
                code.Line($"return {string.Join(" && ", parts.Select(part => Arrives([part]) + "(m, node)"))};");
            }
            else if (parts[0].All(route => route.Hops.Count == 1))
            {
                var tests = parts[0].Select(route => Test(route.Start, "node") ?? "true");
                code.Line($"return {string.Join(" || ", tests)};");
            }
            else if (parts[0] is [{ Hops: [var start, { Move: Move.Attribute, TypeTests: [], Conditions: [] } hop] }] &&
                hop.Literal is not null && Test(start, "node") is null)
            {
                code.Line($"return {Test(hop, $"m.Get(node, {names.Definition(hop.Attribute!)})")};");
            }
            else
            {
                var nodes = new NodeNames();
                foreach (var route in parts[0])
                {
                    var isTested = route.End.Literal is not null || route.End.TypeTests.Count > 0;
                    Follow(route, "node", nodes, code, isValue: false, end =>
                        code.Line(isTested ? "return true;" : $"if ({end}.Exists) return true;"));
                }

                code.Line("return false;");
            }
        });

    /// <summary>The name of a <c>PathCondition</c> that tells whether a node is what a hop arrives at.</summary>
    public string Fits(Hop hop, bool isValue = false)
    {
        // A member that is not what the attribute holds is no ARM value, and so is left where it is.
        var test = Test(hop, "node", isValue) ??
            (hop.Type is EntitySymbol entity ? TypeTest(entity, "node", isValue) : "node.Exists");
        return helpers.Add(
            "bool", "Is" + NodeNames.Stem(hop), TestParameters, "", code => code.Line($"return {test};"));
    }

    /// <summary>
    /// The name of a <c>PathCondition</c> that tells whether a route may be written through a node that a hop finds:
    /// the node fits, and what it refers to further along does too, or is free.
    /// </summary>
    public string Admits(Route route, Hop hop)
    {
        var ahead = route.From(hop).Hops.Skip(1).TakeWhile(next => next.Move == Move.Attribute).ToList();
        ahead = ahead.GetRange(0, ahead.FindLastIndex(next => Test(next, "node") is not null) + 1);
        if (!hop.IsFanOut || ahead.Count == 0)
            return Fits(hop);

        return helpers.Add("bool", "Admits" + NodeNames.Stem(hop), TestParameters, "", code =>
        {
            var (nodes, node) = (new NodeNames(), "node");
            code.Line($"if (!{Fits(hop)}(m, node))", "return false;");
            foreach (var next in ahead)
            {
                var from = node;
                node = nodes.Claim(next);
                code.Line($"var {node} = m.Get({from}, {names.Definition(next.Attribute!)});");
                code.Line($"if (m.IsFree({node}))", "return true;");
                if (Test(next, node) is { } test)
                    code.Line($"if (!({test}))", "return false;");
            }

            code.Line("return true;");
        });
    }

    /// <summary>What must hold where a hop arrives, or null if nothing.</summary>
    /// <param name="hop">The hop.</param>
    /// <param name="node">The variable that holds the node.</param>
    /// <param name="isValue">Whether the node becomes the ARM value, which an instance of unknown type may.</param>
    public string? Test(Hop hop, string node, bool isValue = false)
    {
        List<string> tests =
        [
            .. hop.TypeTests.Select(group => group.Count == 1
                ? TypeTest(group[0], node, isValue)
                : $"({string.Join(" || ", group.Select(type => TypeTest(type, node, false)))})"),
            .. hop.Literal is { } literal ? [$"{node} == {Literal(literal, hop.Type!)}"] : (string[])[],
            .. hop.Conditions.Where(condition => condition.IsRead).Select(condition => condition.Mode switch
            {
                ConditionMode.Negated => $"!{Arrives(condition.Path)}(m, {node})",
                ConditionMode.Strict => $"(!m.IsStrict || {Arrives(condition.Path)}(m, {node}))",
                _ => $"{Arrives(condition.Path)}(m, {node})",
            }),
        ];
        return tests.Count == 0 ? null : string.Join(" && ", tests);
    }

    private string TypeTest(IExpressType type, string node, bool isValue) =>
        $"{(isValue && type is EntitySymbol ? "MayBe" : "Is")}({node}, {names.Definition((Symbol)type)})";

    private void Read(string stem, ChoiceMap map, CodeWriter code)
    {
        var otherwise = map.Else is { } literal ? Literal(literal, map.ValueType) : "default";
        switch (map.Form)
        {
            case ValueForm.Presence:
                code.Line($"return Value.Of({Arrives(map.Read)}(m, mim));");
                break;
            case ValueForm.Positional:
                var parts = map.Read.Parts.Select(part => helpers.Add(
                    "Value", $"Read{stem}Member", ReadParameters, "", member => ReadFirst(part, "default", member)));
                code.List("return Collect(type, [", parts.Select(part => $"{part}(m, mim, MemberType(type))"), "]);");
                break;
            case ValueForm.Collected:
                Collect(map.Read.Routes, code);
                break;
            default:
                ReadFirst([.. map.Read.Routes], otherwise, code);
                break;
        }
    }

    private void Collect(IEnumerable<Route> routes, CodeWriter code)
    {
        var nodes = new NodeNames();
        code.Line("var found = new ValueList();");
        foreach (var route in routes)
        {
            Follow(route, "mim", nodes, code, isValue: true, end =>
                code.Line($"found.Add(m.ToArm({Converted(route, end)}, MemberType(type)));"));
        }

        code.Line("return Collect(type, found);");
    }

    private void ReadFirst(IReadOnlyList<Route> routes, string otherwise, CodeWriter code)
    {
        if (otherwise == "default" &&
            routes is [{ Hops: [var start, { Move: Move.Attribute } hop], Converter: null }] &&
            Test(start, "") is null && Test(hop, "") is null)
        {
            code.Line($"return m.ToArm(m.Get(mim, {names.Definition(hop.Attribute!)}), type);");
            return;
        }

        var nodes = new NodeNames();
        foreach (var route in routes)
        {
            var found = nodes.Claim("found");
            Follow(route, "mim", nodes, code, isValue: route.Converter is null, end =>
                code.Line(
                    $"if (m.ToArm({Converted(route, end)}, type) is {{ Exists: true }} {found})",
                    $"return {found};"));
        }

        code.Line($"return {otherwise};");
    }

    private static string Converted(Route route, string end) =>
        route.Converter is { } converter ? $"{converter}.Read(m, {end})" : end;

    /// <summary>Writes a route as nested loops and tests around the code for where it arrives.</summary>
    private void Follow(Route route, string node, NodeNames nodes, CodeWriter code, bool isValue, Action<string> arrive)
    {
        var blocks = new Stack<CodeWriter.Closer>();
        foreach (var hop in route.Hops)
        {
            if (hop.Move != Move.None)
            {
                var (from, attribute) = (node, names.Definition(hop.Attribute!));
                node = nodes.Claim(hop);
                if (hop.Move == Move.Members)
                    blocks.Push(code.Block($"foreach (var {node} in Members(m.Get({from}, {attribute})))"));
                else if (hop.Move == Move.Backward)
                    blocks.Push(code.Block($"foreach (var {node} in m.Users({from}, {attribute}))"));
                else if (hop.Move == Move.Member)
                    code.Line($"var {node} = Member(m.Get({from}, {attribute}), {Escape.Literal(hop.Index)});");
                else
                    code.Line($"var {node} = m.Get({from}, {attribute});");
            }

            if (Test(hop, node, isValue && ReferenceEquals(hop, route.End)) is { } test)
                blocks.Push(code.Block($"if ({test})"));
        }

        arrive(node);
        while (blocks.Count > 0)
            blocks.Pop().Dispose();
        code.Gap();
    }
}
