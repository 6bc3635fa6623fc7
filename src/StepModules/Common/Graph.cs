namespace StepModules.Common;

internal static class Graph
{
    /// <summary>
    /// The included nodes that the roots reach through included nodes, each after those that it leads to (cycles
    /// aside). It keeps its own stack, since chains are as long as the data.
    /// </summary>
    public static List<T> DependenciesFirst<T>(
        IEnumerable<T> roots, Func<T, bool> include, Func<T, IEnumerable<T>> next)
        where T : class
    {
        var ordered = new List<T>();
        var seen = new HashSet<T>();
        var path = new Stack<(T? Node, IEnumerator<T> Next)>();
        path.Push((null, roots.GetEnumerator()));
        while (path.Count > 0)
        {
            var (node, successors) = path.Peek();
            if (successors.MoveNext())
            {
                if (include(successors.Current) && seen.Add(successors.Current))
                    path.Push((successors.Current, next(successors.Current).GetEnumerator()));
                continue;
            }

            path.Pop();
            successors.Dispose();
            if (node is not null)
                ordered.Add(node);
        }

        return ordered;
    }
}
