using StepModules.Compiler.Mapping;

namespace StepModules.Compiler.CSharp.Mapping;

// The code that writes the members of an ARM aggregate, and keeps what the file has for those that stay.
internal sealed partial class PathWriteEmitter
{
    private void WriteMembers(Route route, string value, NodeNames nodes, CodeWriter code)
    {
        var before = Inner(route).TakeWhile(hop => !hop.IsFanOut).ToList();
        var owner = Own(route, before, "mim", nodes, code);
        var fanOut = route.Hops[before.Count + 1];
        var attribute = names.Definition(fanOut.Attribute!);
        if (ReferenceEquals(fanOut, route.End))
        {
            string[] choice = ChoiceOf(fanOut) is { } type ? [type] : [];
            var fits = reads.Fits(fanOut, isValue: true);
            code.List("m.ReplaceMembers(", [owner, attribute, fits, value, .. choice], ");");
            if (value != NoValue && fanOut.Conditions.Any(condition => condition.IsWritten))
            {
                using (code.Block($"foreach (var member in Members({value}))"))
                    WriteConditions(fanOut, "m.ToMim(member)", code);
            }

            return;
        }

        // Each member has instances of its own between the fan-out and itself.
        var start = new Hop(fanOut.Span, Move.None, null, fanOut.Known);
        var rest = new Route([start, .. route.Hops.Skip(before.Count + 2)]);
        var stem = NodeNames.Stem(fanOut);
        string[] trim = rest.Hops.Any(hop => hop.IsFanOut)
            ? [helpers.Add("void", "Trim" + stem, WriteParameters, "", to => WriteMembers(rest, "value", new(), to))]
            : [];
        var keep = fanOut.Move == Move.Backward ? "m.KeepUsers(" : "m.KeepMembers(";
        string[] arguments =
            [owner, attribute, reads.Admits(route, fanOut), value, reads.Collector(stem, rest), .. trim];
        if (value == NoValue)
        {
            code.List(keep, arguments, ");");
            return;
        }

        var missing = nodes.Claim("missing");
        code.List($"var {missing} = {keep}", arguments, ");");
        using var loop = code.Block($"foreach (var member in {missing})");
        var node = nodes.Claim(fanOut);
        code.List($"var {node} = m.New(", fanOut.Entities.Select(entity => names.Definition(entity)), ");");
        code.Line(fanOut.Move == Move.Backward
            ? $"m.Link({node}, {attribute}, {owner});"
            : $"m.Link({owner}, {attribute}, {node});");
        WriteConditions(fanOut, node, code);
        SetEnd(route.End, Own(route, Inner(route).Skip(before.Count + 1), node, nodes, code), "member", code);
    }
}
