using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Diagrams;

// The thick lines from a supertype to its subtypes.
public sealed partial class ExpressG
{
    private int junctions;

    private static IEnumerable<EntitySymbol> Named(SupertypeExpression? expression) => expression switch
    {
        SubtypeReference reference => [reference.Entity],
        SubtypeCombination combination => combination.Operands.SelectMany(Named),
        _ => [],
    };

    // What is left of an expression when only some subtypes are shown.
    private static SupertypeExpression? Prune(SupertypeExpression? expression, List<EntitySymbol> shown)
    {
        if (expression is not SubtypeCombination combination)
            return expression is SubtypeReference reference && shown.Contains(reference.Entity) ? reference : null;
        var operands = combination.Operands.Select(operand => Prune(operand, shown))
            .OfType<SupertypeExpression>().ToList();
        return operands.Count > 1 ? combination with { Operands = operands } : operands.FirstOrDefault();
    }

    private void DrawSubtypes(EntitySymbol entity)
    {
        var shown = entity.Subtypes.Where(subtype => scope.Shows(subtype, entity)).ToList();
        HashSet<EntitySymbol> joined = [];
        foreach (var constraint in entity.Constraints)
        {
            var expression = Prune(constraint.Expression, shown);
            var total = constraint.TotalOver.Where(shown.Contains).ToList();
            if (expression is null && total.Count == 0)
                continue;
            var from = Box(entity);
            if (!constraint.IsInline)
            {
                string[] text = total.Count == 0 ? [] : [$"TOTAL_OVER ({string.Join(", ", constraint.TotalOver)})"];
                dot.Box(Id(constraint), Shape.Constraint, [constraint.Name, .. text]);
                dot.Line(from, Id(constraint), LineStyle.Thick, [], hasCircle: false);
                from = Id(constraint);
            }
            if (expression is not null)
                Branch(from, expression, isTop: true);
            foreach (var subtype in total.Except(Named(expression)))
                dot.Line(from, Box(subtype), LineStyle.Thick, []);
            joined.UnionWith(Named(expression).Concat(total));
        }
        foreach (var subtype in shown.Where(subtype => !joined.Contains(subtype)))
            dot.Line(Box(entity), Box(subtype), LineStyle.Thick, []);
    }

    private void Branch(string from, SupertypeExpression expression, bool isTop)
    {
        if (expression is not SubtypeCombination combination)
        {
            dot.Line(from, Box(((SubtypeReference)expression).Entity), LineStyle.Thick, []);
            return;
        }

        // Lines that leave one box mean ANDOR already.
        var isImplied = isTop && combination.Operator == SubtypeOperator.AndOr;
        if (!isImplied)
        {
            var junction = FormattableString.Invariant($"junction {++junctions}");
            string[] mark = combination.Operator switch
            {
                SubtypeOperator.OneOf => ["1"],
                SubtypeOperator.And => ["&"],
                _ => [],
            };
            dot.Junction(junction);
            dot.Line(from, junction, LineStyle.Thick, mark, hasCircle: false);
            from = junction;
        }
        foreach (var operand in combination.Operands)
            Branch(from, operand, isImplied);
    }
}
