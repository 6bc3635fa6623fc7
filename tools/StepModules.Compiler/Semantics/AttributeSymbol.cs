namespace StepModules.Compiler.Semantics;

/// <summary>An attribute as one entity declares or redeclares it. After RENAMED, the name is the new one.</summary>
public abstract class AttributeSymbol : Symbol
{
    /// <summary>The entity in which this declaration stands.</summary>
    public required EntitySymbol Entity { get; init; }

    public IExpressType Type { get; internal set; } = GenericType.Unknown;

    /// <summary>For <c>SELF\supertype.name</c>, the attribute as that supertype has it; else null.</summary>
    public AttributeSymbol? Redeclares { get; internal set; }

    /// <summary>The first declaration, which identifies the attribute through all redeclarations.</summary>
    public AttributeSymbol Original => Redeclares?.Original ?? this;

    /// <summary>Every redeclaration in the model that has this as its <see cref="Original"/>.</summary>
    public IReadOnlyList<AttributeSymbol> Redeclarations => RedeclarationList;

    public bool IsRenamed => Redeclares is not null && !IsNamed(Redeclares.Name);

    internal List<AttributeSymbol> RedeclarationList { get; } = [];

    public override string ToString() => $"{Entity.Name}.{Name}";
}

/// <summary>An attribute whose value is given.</summary>
public sealed class ExplicitAttributeSymbol : AttributeSymbol
{
    public bool IsOptional { get; init; }
}

/// <summary>A DERIVE attribute. One that redeclares an explicit attribute is written <c>*</c> in a record.</summary>
public sealed class DerivedAttributeSymbol : AttributeSymbol, IEvaluated
{
    public Expression Expression { get; internal set; } = null!;

    public string? Fault { get; internal set; }

    public bool UsesPopulation { get; internal set; }

    /// <summary>Whether evaluating it may evaluate it again, on this or another instance.</summary>
    public bool IsRecursive { get; internal set; }
}

/// <summary>An INVERSE attribute. Its type is <see cref="Source"/>, or a SET or BAG of it.</summary>
public sealed class InverseAttributeSymbol : AttributeSymbol
{
    /// <summary>The entity whose instances refer to this one. Null only in a model with errors.</summary>
    public EntitySymbol Source { get; internal set; } = null!;

    /// <summary>The attribute of <see cref="Source"/> by which they do. Null only in a model with errors.</summary>
    public AttributeSymbol For { get; internal set; } = null!;
}
