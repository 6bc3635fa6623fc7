namespace StepModules.Compiler.Syntax;

/// <summary>A token, and the range of <see cref="Lexer.Remarks"/> between it and the token before.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End, int FirstRemark, int RemarkCount);

/// <summary>The text inside <c>(* … *)</c>, or after <c>--</c>.</summary>
internal readonly record struct Remark(SourceSpan Content, bool IsTail);

/// <summary>The names of built-in functions and constants are identifiers here; the binder knows them.</summary>
internal enum TokenKind
{
    EndOfFile, Identifier, IntegerLiteral, RealLiteral, StringLiteral, EncodedLiteral, BinaryLiteral,

    Semicolon, Colon, Comma, Dot, Backslash, Question, Bar, DoubleBar, Assign, Element,
    OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket, OpenBrace, CloseBrace,
    Plus, Minus, Star, Slash, DoubleStar,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, InstanceEqual, InstanceNotEqual,

    // Keywords since 2004. A schema written for the first edition may use them as names.
    BasedOn, Extensible, GenericEntity, Renamed, TotalOver, With,

    Abstract, Aggregate, Alias, And, Andor, Array, As, Bag, Begin, Binary, Boolean, By, Case, Constant, Derive, Div,
    Else, End, EndAlias, EndCase, EndConstant, EndEntity, EndFunction, EndIf, EndLocal, EndProcedure, EndRepeat,
    EndRule, EndSchema, EndSubtypeConstraint, EndType, Entity, Enumeration, Escape, False, Fixed, For, From, Function,
    Generic, If, In, Integer, Inverse, Like, List, Local, Logical, Mod, Not, Number, Of, Oneof, Optional, Or,
    Otherwise, Procedure, Query, Real, Reference, Repeat, Return, Rule, Schema, Select, Self, Set, Skip, String,
    Subtype, SubtypeConstraint, Supertype, Then, To, True, Type, Unique, Unknown, Until, Use, Var, Where, While, Xor,
}
