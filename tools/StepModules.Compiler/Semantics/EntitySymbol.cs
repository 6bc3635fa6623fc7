namespace StepModules.Compiler.Semantics;

/// <summary>An ENTITY, which is also the type of its instances.</summary>
public sealed class EntitySymbol : Declaration, IExpressType
{
    private Dictionary<string, AttributeSymbol[]>? attributesByName;

    /// <summary>The direct supertypes, in the order of SUBTYPE OF.</summary>
    public IReadOnlyList<EntitySymbol> Supertypes { get; internal set; } = [];

    /// <summary>The direct subtypes, from every schema of the model.</summary>
    public IReadOnlyList<EntitySymbol> Subtypes => SubtypeList;

    /// <summary>
    /// Every supertype once, then this entity, in the order in which ISO 10303-21 lists their attributes.
    /// </summary>
    public IReadOnlyList<EntitySymbol> Lineage { get; internal set; } = [];

    /// <summary>Whether the entity, or a SUBTYPE_CONSTRAINT for it, says ABSTRACT.</summary>
    public bool IsAbstract { get; internal set; }

    /// <summary>Its own SUPERTYPE OF clause, if any, and every SUBTYPE_CONSTRAINT for it.</summary>
    public IReadOnlyList<SubtypeConstraintSymbol> Constraints => ConstraintList;

    /// <summary>The attributes declared or redeclared here: explicit, then derived, then inverse.</summary>
    public IReadOnlyList<AttributeSymbol> Attributes { get; internal set; } = [];

    /// <summary>The explicit attributes that this entity adds to a record: redeclarations are left out.</summary>
    public IEnumerable<ExplicitAttributeSymbol> StoredAttributes =>
        Attributes.OfType<ExplicitAttributeSymbol>().Where(attribute => attribute.Redeclares is null);

    /// <summary>The parameters of a simple record of this entity, in order, as first declared.</summary>
    public IEnumerable<ExplicitAttributeSymbol> AllStoredAttributes =>
        Lineage.SelectMany(entity => entity.StoredAttributes);

    /// <summary>
    /// Every attribute, own or inherited, in the order of first declaration, each as it was last redeclared.
    /// </summary>
    public IEnumerable<AttributeSymbol> AllAttributes => Lineage
        .SelectMany(entity => entity.Attributes)
        .Where(attribute => attribute.Redeclares is null)
        .Select(MostSpecific);

    /// <summary>
    /// The inherited attributes whose remark says <c>@derivable</c> with this entity's name: some editions derive them
    /// here, so a record may hold either a value or <c>*</c>.
    /// </summary>
    public IReadOnlyList<AttributeSymbol> DerivableAttributes { get; internal set; } = [];

    public IReadOnlyList<UniqueRule> UniqueRules { get; internal set; } = [];

    public IReadOnlyList<WhereRule> WhereRules { get; internal set; } = [];

    /// <summary>The short name that entities.tsv gives, or null.</summary>
    public string? ShortName { get; internal set; }

    IExpressType IExpressType.Resolved => this;

    /// <summary>Whether it or a supertype may have lost attributes to an error that has been reported.</summary>
    internal bool IsIncomplete { get; set; }

    /// <summary>One entity that stands for all those joined to this one by subtyping, in either direction.</summary>
    internal EntitySymbol? Family { get; set; }

    internal List<EntitySymbol> SubtypeList { get; } = [];

    internal List<SubtypeConstraintSymbol> ConstraintList { get; } = [];

    /// <summary>Whether this is <paramref name="other"/> or one of its subtypes, at any depth.</summary>
    public bool Is(EntitySymbol other) => Lineage.Contains(other);

    /// <summary>The own or inherited attribute of a name, as last redeclared; null if none, or several.</summary>
    public AttributeSymbol? FindAttribute(string name) => FindAttributes(name) is [var only] ? only : null;

    /// <summary>The attributes of a name. There are several when unrelated supertypes each declare one.</summary>
    public IReadOnlyList<AttributeSymbol> FindAttributes(string name)
    {
        attributesByName ??= IndexAttributes();
        return attributesByName.TryGetValue(name, out var found) ? found : [];
    }

    /// <summary>
    /// The last redeclaration of an attribute that this entity has, or else its first declaration. Where two
    /// supertypes redeclare it, a derived one wins, since the value is then not stored.
    /// </summary>
    public AttributeSymbol MostSpecific(AttributeSymbol attribute)
    {
        var best = attribute.Original;
        if (best.Redeclarations.Count == 0)
            return best;
        foreach (var entity in Lineage)
        {
            foreach (var candidate in entity.Attributes)
            {
                if (candidate.Original == best.Original
                    && (candidate is DerivedAttributeSymbol || best is not DerivedAttributeSymbol))
                    best = candidate;
            }
        }
        return best;
    }

    /// <summary>The subtypes at any depth, nearest first.</summary>
    internal List<EntitySymbol> Descendants() => Graphs.Reachable(Subtypes, subtype => subtype.Subtypes);

    private Dictionary<string, AttributeSymbol[]> IndexAttributes()
    {
        var index = new Dictionary<string, AttributeSymbol[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var entity in Lineage)
        {
            foreach (var attribute in entity.Attributes)
            {
                var specific = MostSpecific(attribute);
                if (!index.TryGetValue(attribute.Name, out var earlier))
                    index[attribute.Name] = [specific];
                else if (!earlier.Contains(specific))
                    index[attribute.Name] = [.. earlier.Where(other => !entity.Is(other.Entity)), specific];
            }
        }
        return index;
    }
}
