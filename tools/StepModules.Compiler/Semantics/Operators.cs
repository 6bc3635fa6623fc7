namespace StepModules.Compiler.Semantics;

public enum UnaryOperator
{
    Plus,
    Minus,
    Not,
}

/// <summary>The operators as written: what <c>+</c>, <c>*</c> or <c>&lt;=</c> does depends on the values.</summary>
public enum BinaryOperator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Div,
    Mod,
    Power,
    And,
    Or,
    Xor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    /// <summary><c>:=:</c></summary>
    InstanceEqual,

    /// <summary><c>:&lt;&gt;:</c></summary>
    InstanceNotEqual,
    In,
    Like,

    /// <summary><c>||</c>, which joins partial entity values.</summary>
    Combine,
}

/// <summary>The functions of ISO 10303-11, clause 15.</summary>
public enum BuiltInFunction
{
    Abs,
    Acos,
    Asin,
    Atan,
    BLength,
    Cos,
    Exists,
    Exp,
    Format,
    HiBound,
    HiIndex,
    Length,
    LoBound,
    Log,
    Log2,
    Log10,
    LoIndex,
    Nvl,
    Odd,
    RolesOf,
    Sin,
    SizeOf,
    Sqrt,
    Tan,
    TypeOf,
    UsedIn,
    Value,
    ValueIn,
    ValueUnique,
}
