using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Mapping;

// A .map with its names resolved and its paths type-checked: all that the emitter sees.
internal sealed record ModuleMap(
    SourceText Source,
    SchemaSymbol Arm,
    SchemaSymbol Mim,
    IReadOnlyList<EntityMap> Entities,
    IReadOnlyList<AdditionMap> Additions,
    IReadOnlyList<DefaultMap> Defaults)
{
    /// <summary>The attributes that it maps or adds clauses to.</summary>
    public IEnumerable<AttributeMap> Attributes =>
        Entities.SelectMany(entity => entity.Attributes).Concat(Additions.SelectMany(added => added.Attributes));
}

/// <summary>Clauses for the attributes of an entity that another module maps. They follow that module's own.</summary>
internal sealed record AdditionMap(EntitySymbol Entity, IReadOnlyList<AttributeMap> Attributes);

/// <summary>
/// An ARM entity. Each route of <paramref name="Read"/> and <paramref name="Write"/> is one instance.
/// </summary>
internal sealed record EntityMap(
    EntitySymbol Entity, IReadOnlyList<Route> Read, IReadOnlyList<Route> Write, IReadOnlyList<AttributeMap> Attributes);

/// <summary>An ARM attribute, with a choice for each clause. An IDENTICAL MAPPING has none.</summary>
internal sealed record AttributeMap(ExplicitAttributeSymbol Attribute, IReadOnlyList<ChoiceMap> Choices)
{
    public bool IsRequired => Choices.Any(choice => choice.Read.IsRequired);
}

/// <summary>One clause: the paths for values or members of the type after AS, or for all.</summary>
internal sealed record ChoiceMap(
    IExpressType? Choice, IExpressType ValueType, Path Read, Path? Write, MapToken? Else, ValueForm Form);

internal sealed record DefaultMap(EntitySymbol Entity, AttributeSymbol Attribute, Expression Value);

/// <summary>How what a path finds makes up an ARM value.</summary>
internal enum ValueForm
{
    /// <summary>The first thing found is the value.</summary>
    Single,

    /// <summary>Everything found is a member.</summary>
    Collected,

    /// <summary>Each part of <c>[…][…]</c> finds one member.</summary>
    Positional,

    /// <summary>A BOOLEAN that says whether the path arrives.</summary>
    Presence,
}

/// <summary>All of its parts, each being one of its routes.</summary>
internal sealed record Path(SourceSpan Span, IReadOnlyList<IReadOnlyList<Route>> Parts, bool IsRequired)
{
    public IEnumerable<Route> Routes => Parts.SelectMany(part => part);
}

/// <summary>A path without alternatives. Its first hop is where it starts.</summary>
internal sealed record Route(IReadOnlyList<Hop> Hops)
{
    public Hop Start => Hops[0];

    public Hop End => Hops[Hops.Count - 1];

    /// <summary>The C# class that converts at its end.</summary>
    public string? Converter { get; init; }

    /// <summary>The test on the ARM object that chooses it among an entity's routes.</summary>
    public SourceSpan? WhenText { get; init; }

    public Expression? When { get; init; }

    /// <summary>Whether the entity's own line gives the type that this starts at, which therefore stays.</summary>
    public bool StartsAtOwnEntity { get; init; }

    /// <summary>What is left after one of its hops, from the node where that arrives and with its tests.</summary>
    public Route From(Hop hop) => new(
        [hop with { Move = Move.None, Attribute = null }, .. Hops.SkipWhile(h => !ReferenceEquals(h, hop)).Skip(1)]);

    public Route WithEnd(Hop end) => this with { Hops = [.. Hops.Take(Hops.Count - 1), end] };
}

/// <summary>One move, and what must hold where it arrives.</summary>
/// <param name="Span">Where the move is written.</param>
/// <param name="Move">How it gets there.</param>
/// <param name="Attribute">By which attribute.</param>
/// <param name="Known">The types that the node is known to have, in the order in which they became known.</param>
internal sealed record Hop(SourceSpan Span, Move Move, AttributeSymbol? Attribute, IReadOnlyList<IExpressType> Known)
{
    public int Index { get; init; }

    /// <summary>Whether it goes backwards by an INVERSE attribute, and so is written like a step forwards.</summary>
    public bool IsInverse { get; init; }

    /// <summary>The type last named, to which the next step applies.</summary>
    public IExpressType? Focus { get; init; } = Known is [.., var last] ? last : null;

    /// <summary>The node must have one type of each group.</summary>
    public IReadOnlyList<IReadOnlyList<IExpressType>> TypeTests { get; init; } = [];

    public MapToken? Literal { get; init; }

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    public bool IsFanOut => Move is Move.Members or Move.Backward;

    /// <summary>The entities of an instance that is made for this node.</summary>
    public IReadOnlyList<EntitySymbol> Entities
    {
        get
        {
            var all = Known.Concat(TypeTests.Select(group => group[0])).OfType<EntitySymbol>().Distinct().ToList();
            return all.FindAll(entity => !all.Any(other => other != entity && other.Is(entity)));
        }
    }

    /// <summary>The narrowest type that is known of the node.</summary>
    public IExpressType? Type => Known is [.., var narrowest] ? narrowest : null;
}

internal sealed record Condition(ConditionMode Mode, Path Path, Path? If)
{
    public bool IsWritten => Mode != ConditionMode.Negated;

    public bool IsRead => Mode != ConditionMode.Written;
}

internal enum Move
{
    None,
    Attribute,
    Members,
    Member,
    Backward,
}
