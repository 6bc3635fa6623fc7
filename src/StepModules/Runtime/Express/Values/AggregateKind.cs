namespace StepModules.Express;

/// <summary>The kinds of collection in EXPRESS.</summary>
public enum AggregateKind
{
    /// <summary>Not fixed: an aggregate initialiser, or a parameter declared as AGGREGATE.</summary>
    Any,

    /// <summary>Ordered, of fixed size, with its own first index.</summary>
    Array,

    /// <summary>Unordered, with repeats.</summary>
    Bag,

    /// <summary>Ordered.</summary>
    List,

    /// <summary>Unordered, without repeats.</summary>
    Set,
}
