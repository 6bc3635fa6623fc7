namespace StepModules.Compiler.Semantics;

/// <summary>
/// Finds the global rule <c>SIZEOF(QUERY(x &lt;* entity | …)) = 0</c>, which speaks of each instance by itself, and
/// so is checked and reported on each.
/// </summary>
internal static class ExtentFilters
{
    /// <summary>The query of <c>SIZEOF(QUERY(…)) = 0</c>; null for any other expression.</summary>
    public static QueryExpression? QueryThatMustBeEmpty(Expression expression) => expression is BinaryExpression
    {
        Operator: BinaryOperator.Equal,
        Left: BuiltInCall { Function: BuiltInFunction.SizeOf, Arguments: [QueryExpression query] },
        Right: IntegerLiteral { Value: 0 },
    }
        ? query
        : null;

    /// <summary>The queries of such a rule, outermost first; none for any other rule.</summary>
    public static List<QueryExpression> Of(Declaration owner, Expression expression) =>
        owner is GlobalRuleSymbol { Locals.Count: 0, Body.Count: 0 } ? Filters(QueryThatMustBeEmpty(expression)) : [];

    private static List<QueryExpression> Filters(QueryExpression? query) => query?.Source switch
    {
        ExtentExpression => [query],
        QueryExpression inner when Filters(inner) is { Count: > 0 } filters => [query, .. filters],
        _ => [],
    };
}
