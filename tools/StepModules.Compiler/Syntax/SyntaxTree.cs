namespace StepModules.Compiler.Syntax;

// The declarations of ISO 10303-11, annex A, as written. A part lost to a syntax error is left out.

/// <summary>A name where it is written, with the remark before it if it is being declared.</summary>
internal sealed record Identifier(string Text, SourceSpan Span, Remark? Remark = null);

internal sealed record SchemaSyntax(
    Identifier Name, string? VersionId, List<InterfaceSyntax> Interfaces, List<DeclarationSyntax> Declarations);

internal sealed record InterfaceSyntax(bool IsUse, Identifier Schema, List<(Identifier Name, Identifier? As)>? Items);

internal abstract class DeclarationSyntax
{
    public required Identifier Name { get; init; }

    /// <summary>Whether it holds a syntax error, so that other faults in it may be mere consequences.</summary>
    public bool IsDamaged { get; set; }
}

internal sealed class ConstantSyntax : DeclarationSyntax
{
    public required TypeSyntax Type { get; init; }

    public required ExpressionSyntax Value { get; init; }
}

internal sealed class TypeDeclarationSyntax : DeclarationSyntax
{
    public TypeSyntax? Underlying { get; set; }

    public List<WhereSyntax> Where { get; set; } = [];
}

internal sealed class EntitySyntax : DeclarationSyntax
{
    public bool IsAbstract { get; set; }

    public SupertypeSyntax? SupertypeOf { get; set; }

    public List<Identifier> SubtypeOf { get; set; } = [];

    public List<AttributeSyntax> Attributes { get; } = [];

    public List<UniqueSyntax> Unique { get; } = [];

    public List<WhereSyntax> Where { get; set; } = [];
}

internal sealed class SubtypeConstraintSyntax : DeclarationSyntax
{
    public Identifier? Entity { get; set; }

    public bool IsAbstract { get; set; }

    public List<Identifier> TotalOver { get; set; } = [];

    public SupertypeSyntax? Expression { get; set; }
}

/// <summary>A function, procedure or rule, as <see cref="Keyword"/> says.</summary>
internal sealed class AlgorithmSyntax : DeclarationSyntax
{
    public required TokenKind Keyword { get; init; }

    public List<VariableSyntax> Parameters { get; } = [];

    public TypeSyntax? ReturnType { get; set; }

    public List<Identifier> For { get; set; } = [];

    public List<DeclarationSyntax> Declarations { get; } = [];

    public List<VariableSyntax> Locals { get; } = [];

    public List<StatementSyntax> Body { get; set; } = [];

    public List<WhereSyntax> Where { get; set; } = [];
}

internal sealed record VariableSyntax(Identifier Name, TypeSyntax Type, bool IsVar, ExpressionSyntax? Initializer);

/// <summary>The name of a subtype, or ONEOF, AND or ANDOR over operands.</summary>
internal sealed record SupertypeSyntax(
    SourceSpan Span, Identifier? Name, TokenKind Operator, List<SupertypeSyntax> Operands);

/// <summary><c>name</c>, or <c>SELF\entity.name</c>.</summary>
internal sealed record QualifiedName(Identifier? Entity, Identifier Name);

/// <summary>An attribute, under its new name if it is RENAMED.</summary>
internal abstract record AttributeSyntax(Identifier Name, QualifiedName? Redeclares, TypeSyntax Type);

internal sealed record ExplicitSyntax(Identifier Name, QualifiedName? Redeclares, TypeSyntax Type, bool IsOptional)
    : AttributeSyntax(Name, Redeclares, Type);

internal sealed record DerivedSyntax(
    Identifier Name, QualifiedName? Redeclares, TypeSyntax Type, ExpressionSyntax Value)
    : AttributeSyntax(Name, Redeclares, Type);

internal sealed record InverseSyntax(Identifier Name, QualifiedName? Redeclares, TypeSyntax Type, QualifiedName For)
    : AttributeSyntax(Name, Redeclares, Type);

/// <summary>A WHERE or UNIQUE rule. Without a label, the name's text is empty.</summary>
internal abstract record RuleSyntax(Identifier Label, List<SourceSpan> MessageLines);

internal sealed record WhereSyntax(Identifier Label, ExpressionSyntax Expression, List<SourceSpan> MessageLines)
    : RuleSyntax(Label, MessageLines);

internal sealed record UniqueSyntax(Identifier Label, List<ExpressionSyntax> Attributes, List<SourceSpan> MessageLines)
    : RuleSyntax(Label, MessageLines);

internal abstract record TypeSyntax(SourceSpan Span);

internal sealed record NamedTypeSyntax(Identifier Name) : TypeSyntax(Name.Span);

internal sealed record SimpleTypeSyntax(SourceSpan Span, TokenKind Keyword, ExpressionSyntax? Width, bool IsFixed)
    : TypeSyntax(Span);

internal sealed record GenericTypeSyntax(SourceSpan Span, bool IsEntity, string? Label) : TypeSyntax(Span);

internal sealed record AggregateTypeSyntax(
    SourceSpan Span,
    TokenKind Keyword,
    ExpressionSyntax? Lower,
    ExpressionSyntax? Upper,
    bool IsOptional,
    bool IsUnique,
    TypeSyntax Element) : TypeSyntax(Span);

/// <summary>A SELECT or an ENUMERATION.</summary>
internal sealed record ConstructedTypeSyntax(
    SourceSpan Span,
    bool IsSelect,
    bool IsExtensible,
    bool IsGenericEntity,
    Identifier? BasedOn,
    List<Identifier> Items) : TypeSyntax(Span);
