namespace StepModules.Common;

/// <summary>Searches that end on cycles and need no stack, however long the chain.</summary>
internal static class Walk
{
    /// <summary>The starts and all that they lead to, once each, nearest first.</summary>
    public static List<T> From<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        var seen = new HashSet<T>();
        var found = starts.Where(seen.Add).ToList();
        for (var i = 0; i < found.Count; i++)
            found.AddRange(next(found[i]).Where(seen.Add));
        return found;
    }

    /// <summary>All that a start leads to, without itself, nearest first.</summary>
    public static List<T> Beyond<T>(T start, Func<T, IEnumerable<T>> next)
    {
        var found = From([start], next);
        found.RemoveAt(0);
        return found;
    }
}
