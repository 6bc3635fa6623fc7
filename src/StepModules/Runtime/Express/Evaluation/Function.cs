using System.ComponentModel;

namespace StepModules.Express;

/// <summary>A function, constant or derivation whose results an <see cref="Evaluation"/> remembers.</summary>
/// <param name="name">Its name in the schema.</param>
/// <param name="body">Computes it from up to two arguments; more come as one aggregate, in the first.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Function(string name, Func<Evaluation, Value, Value, Value> body)
{
    /// <summary>
    /// What a call gives that is made again while it is running: FALSE or the empty set, from which the result grows
    /// to the least fixed point. Without it, such a call cannot be evaluated.
    /// </summary>
    public Value Least { get; init; }

    internal string Name { get; } = name;

    internal int Hash { get; } = StringComparer.Ordinal.GetHashCode(name);

    internal Func<Evaluation, Value, Value, Value> Body { get; } = body;
}
