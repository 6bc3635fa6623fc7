using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

// The code that takes a path away, for an absent value.
internal sealed partial class PathWriteEmitter
{
    /// <summary>The first place where the MIM can do without a route.</summary>
    private static Hop CutOf(Route route) => route.Hops.Skip(1).FirstOrDefault(
        hop => hop.IsFanOut || hop.Attribute is ExplicitAttributeSymbol { IsOptional: true }) ?? route.End;

    /// <summary>The entity that an instance has only for the sake of a route, if any.</summary>
    private static EntitySymbol? FacetOf(Route route) =>
        route is { StartsAtOwnEntity: false, Start.TypeTests: [.., [EntitySymbol facet]] } && (route.Hops.Count == 1 ||
            (route.Hops[1] is { Move: not Move.Backward } first && first.Attribute!.Entity == facet))
            ? facet
            : null;

    private void ClearValue(Route route, ChoiceMap map, NodeNames nodes, CodeWriter code)
    {
        if (map.Form is not (ValueForm.Collected or ValueForm.Single) ||
            route.Hops.FirstOrDefault(hop => hop.IsFanOut) is not { } fanOut)
        {
            Clear([route], "mim", nodes, code);
            return;
        }

        // Values go one by one, and what leads to them stays if it leads to others too.
        var upToFanOut = new Route([.. route.Hops.TakeWhile(hop => !hop.IsFanOut), fanOut]);
        using var arrives = code.Block($"if ({reads.Arrives([[upToFanOut]])}(m, mim))");
        WriteMembers(route, NoValue, nodes, code);
        if (FacetOf(route) is not null || !CutOf(route).IsFanOut)
        {
            using (code.Block("if (!m.HasKeptOthers)"))
                Cut(route, "mim", nodes, code);
        }
    }

    /// <summary>Takes each route away at the first place where the MIM can do without it.</summary>
    private void Clear(IEnumerable<Route> routes, string node, NodeNames nodes, CodeWriter code)
    {
        foreach (var route in routes)
        {
            if (FacetOf(route) is not null)
            {
                Cut(route, node, nodes, code);
                continue;
            }

            using (code.Block($"if ({reads.Arrives([[route]])}(m, {node}))"))
                Cut(route, node, nodes, code);
        }
    }

    private void Cut(Route route, string node, NodeNames nodes, CodeWriter code)
    {
        if (FacetOf(route) is { } facet)
        {
            code.Line($"m.Drop({node}, {names.Definition(facet)});");
            return;
        }

        var cut = CutOf(route);
        var owner = Own(route, route.Hops.Skip(1).TakeWhile(hop => !ReferenceEquals(hop, cut)), node, nodes, code);
        if (!cut.IsFanOut)
        {
            if (cut.Move != Move.None)
                Set(cut, owner, NoValue, code);
            return;
        }

        var arrives = ReferenceEquals(cut, route.End) ? reads.Fits(cut) : reads.Arrives([[route.From(cut)]]);
        if (cut.Move == Move.Backward)
            code.List("m.RemoveUsers(", [owner, names.Definition(cut.Attribute!), arrives], ");");
        else
            code.List("m.SetMembers(", [owner, names.Definition(cut.Attribute!), arrives, "[]"], ");");
    }
}
