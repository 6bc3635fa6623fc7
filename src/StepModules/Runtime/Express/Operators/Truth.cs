using System.ComponentModel;

namespace StepModules.Express;

/// <summary>
/// A LOGICAL with operators, so that generated code can write <c>&amp;&amp;</c>, <c>||</c>, <c>!</c> and <c>if</c>.
/// As a condition it holds only when it is TRUE.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Truth
{
    private readonly Logical _value;

    private Truth(Logical value) => _value = value;

    /// <summary>TRUE.</summary>
    public static Truth True => new(Logical.True);

    /// <summary>FALSE.</summary>
    public static Truth False => new(Logical.False);

    /// <summary>UNKNOWN.</summary>
    public static Truth Unknown => new(Logical.Unknown);

    /// <summary>Whether this is TRUE.</summary>
    public bool IsTrue => _value == Logical.True;

    /// <summary>Whether this is FALSE.</summary>
    public bool IsFalse => _value == Logical.False;

    /// <summary>A logical's truth; any other value is UNKNOWN.</summary>
    public static Truth Of(Value value) => new(value.Logical);

    /// <summary>Whether a condition is TRUE, for where its negation must hold for UNKNOWN too.</summary>
    public static bool Holds(Truth condition) => condition.IsTrue;

    /// <summary>TRUE or FALSE.</summary>
    public static implicit operator Truth(bool value) => value ? True : False;

    /// <summary>The same truth, as a rule returns it.</summary>
    public static implicit operator Logical(Truth truth) => truth._value;

    /// <summary>The same truth as a value.</summary>
    public static implicit operator Value(Truth truth) => Value.Of(truth._value);

    /// <summary>Whether it is TRUE.</summary>
    public static bool operator true(Truth truth) => truth.IsTrue;

    /// <summary>Whether it is FALSE.</summary>
    public static bool operator false(Truth truth) => truth.IsFalse;

    /// <summary>NOT.</summary>
    public static Truth operator !(Truth truth) => new((Logical)(Logical.True - truth._value));

    /// <summary>AND.</summary>
    public static Truth operator &(Truth left, Truth right) => left._value < right._value ? left : right;

    /// <summary>OR.</summary>
    public static Truth operator |(Truth left, Truth right) => left._value > right._value ? left : right;

    /// <summary>XOR.</summary>
    public static Truth operator ^(Truth left, Truth right) => (left | right) & !(left & right);
}
