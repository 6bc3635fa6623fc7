namespace StepModules.Compiler;

/// <summary>Walks graphs of any depth without recursion.</summary>
internal static class Graphs
{
    /// <summary>The starting nodes and all that can be reached from them, nearest first.</summary>
    public static List<T> Reachable<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> successors)
    {
        HashSet<T> seen = [];
        List<T> found = [.. starts.Where(seen.Add)];
        for (var i = 0; i < found.Count; i++)
            found.AddRange(successors(found[i]).Where(seen.Add));
        return found;
    }

    /// <summary>Tarjan's strongly connected components, each after those that it leads to.</summary>
    public static List<(List<T> Members, bool IsCycle)> Components<T>(
        IEnumerable<T> nodes, Func<T, IEnumerable<T>> successors)
        where T : class
    {
        const int Finished = int.MaxValue;
        List<(List<T>, bool)> components = [];
        Dictionary<T, int> places = [];
        List<T> open = [];
        Stack<Visit<T>> path = new();
        foreach (var root in nodes.Where(node => !places.ContainsKey(node)))
        {
            Enter(root);
            while (path.Count > 0)
            {
                var visit = path.Peek();
                if (!visit.Successors.MoveNext())
                    Leave(path.Pop());
                else if (places.TryGetValue(visit.Successors.Current, out var place))
                    visit.Lowest = Math.Min(visit.Lowest, place);
                else
                    Enter(visit.Successors.Current);
            }
        }
        return components;

        void Enter(T node)
        {
            path.Push(new(places[node] = open.Count, successors(node).GetEnumerator()));
            open.Add(node);
        }

        void Leave(Visit<T> visit)
        {
            if (visit.Lowest < visit.Place)
            {
                path.Peek().Lowest = Math.Min(path.Peek().Lowest, visit.Lowest);
                return;
            }
            var members = open.GetRange(visit.Place, open.Count - visit.Place);
            open.RemoveRange(visit.Place, members.Count);
            members.ForEach(member => places[member] = Finished);
            components.Add((members, visit.Lowest == visit.Place));
        }
    }

    private sealed class Visit<T>(int place, IEnumerator<T> successors)
    {
        public int Place { get; } = place;

        public IEnumerator<T> Successors { get; } = successors;

        /// <summary>The earliest open node that an edge from here, or from below, leads back to.</summary>
        public int Lowest { get; set; } = int.MaxValue;
    }
}
