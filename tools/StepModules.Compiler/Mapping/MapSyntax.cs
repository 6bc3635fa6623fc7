namespace StepModules.Compiler.Mapping;

// The syntax tree of a .map. A name is the span of its text.
internal sealed record MapSyntax(
    SourceSpan Arm, SourceSpan Mim, IReadOnlyList<EntityClause> Entities, IReadOnlyList<DefaultClause> Defaults);

/// <summary>An ENTITY block. Without <paramref name="Paths"/> it is mapped as its relatives are.</summary>
internal sealed record EntityClause(
    SourceSpan Name,
    TwoWayPath? Paths,
    IReadOnlyList<(SourceSpan Name, bool IsSubtype)> Relatives,
    IReadOnlyList<AttributeClause> Attributes)
{
    /// <summary><c>ENTITY E;</c>, which adds paths to an entity that another module maps.</summary>
    public bool IsAddition => Paths is null && Relatives.Count == 0;
}

/// <summary>An attribute's line. Without <paramref name="Paths"/> it is an IDENTICAL MAPPING.</summary>
internal sealed record AttributeClause(SourceSpan Name, SourceSpan? Choice, TwoWayPath? Paths, MapToken? Else);

internal sealed record DefaultClause(SourceSpan Entity, SourceSpan Attribute, SourceSpan Expression);

/// <summary>The same path twice, unless READ and WRITE part them. READ alone cannot be written.</summary>
internal sealed record TwoWayPath(PathSyntax Read, PathSyntax? Write);

internal sealed record PathSyntax(SourceSpan Span, IReadOnlyList<StepSyntax> Steps);

internal abstract record StepSyntax(SourceSpan Span);

/// <summary>A type's name after a sign such as <c>=></c>, or after none.</summary>
internal sealed record TypeStep(SourceSpan Span, string Sign) : StepSyntax(Span);

/// <summary><c>.a</c>, <c>.a[i]</c> or <c>.a[2]</c>.</summary>
internal sealed record AttributeStep(SourceSpan Span, MapToken? Index) : StepSyntax(Span);

/// <summary><c>&lt;- e.a</c></summary>
internal sealed record BackwardStep(SourceSpan Entity, AttributeStep Attribute) : StepSyntax(Entity);

/// <summary><c>= 'text'</c>, <c>= 3</c> or <c>= .ITEM.</c></summary>
internal sealed record LiteralStep(MapToken Literal) : StepSyntax(Literal.Span);

/// <summary><c>{…}</c>, to be written only where <paramref name="If"/> holds.</summary>
internal sealed record ConditionStep(SourceSpan Span, ConditionMode Mode, PathSyntax Path, PathSyntax? If)
    : StepSyntax(Span)
{
    /// <summary>Whether it stands inside a move, as in <c>a &lt;- {…} b.c</c>, and may mean either end.</summary>
    public bool IsWithinMove { get; init; }
}

/// <summary><c>(…)(…)</c></summary>
internal sealed record OneOfStep(SourceSpan Span, IReadOnlyList<PathSyntax> Paths) : StepSyntax(Span);

/// <summary><c>[…][…]</c></summary>
internal sealed record AllOfStep(SourceSpan Span, IReadOnlyList<PathSyntax> Paths) : StepSyntax(Span);

/// <summary><c>&lt;…&gt;</c></summary>
internal sealed record RequiredStep(SourceSpan Span, PathSyntax Path) : StepSyntax(Span);

/// <summary><c>VIA Name</c>; the span is the C# class's name.</summary>
internal sealed record ViaStep(SourceSpan Span) : StepSyntax(Span);

/// <summary><c>WHEN expression</c>; the span is the expression.</summary>
internal sealed record WhenStep(SourceSpan Span) : StepSyntax(Span);

internal enum ConditionMode
{
    /// <summary>Required on input, and written.</summary>
    Plain,

    /// <summary><c>!{…}</c>: must not hold on input.</summary>
    Negated,

    /// <summary>Written, but required on input only under the strict option.</summary>
    Strict,

    /// <summary>Written, and never required.</summary>
    Written,
}
