namespace StepModules.Express;

/// <summary>An ENTITY declaration, or what is known of a foreign entity.</summary>
public sealed class EntityDefinition : NamedType
{
    private readonly Func<Instance, StepEntity>? _createView;
    private readonly Action<EntityDescription> _describe;
    private EntityDescription? _description;
    private Makeup? _makeup;

    /// <summary>Declares an entity.</summary>
    /// <param name="schema">The schema that declares it.</param>
    /// <param name="name">Its name.</param>
    /// <param name="viewType">Its generated class.</param>
    /// <param name="createView">Makes an object of that class for an instance.</param>
    /// <param name="describe">Gives the rest of the declaration, on first need.</param>
    public EntityDefinition(
        SchemaDefinition schema,
        string name,
        Type viewType,
        Func<Instance, StepEntity> createView,
        Action<EntityDescription> describe)
        : base(schema, name)
    {
        ViewType = viewType;
        _createView = createView;
        _describe = describe;
    }

    internal EntityDefinition(string name, EntityDefinition[]? supertypes, int? attributeCount)
        : base(SchemaDefinition.Foreign, name)
    {
        _describe = entity => entity.SubtypeOf(supertypes ?? []);
        IsUnknown = supertypes is null;
        ForeignAttributeCount = attributeCount;
    }

    /// <summary>The short name that files may use instead.</summary>
    public string? ShortName { get; init; }

    /// <summary>Whether no compiled schema declares it, so that its own attributes and rules are unknown.</summary>
    public bool IsForeign => _createView is null;

    /// <summary>Whether every instance must be of a subtype too.</summary>
    public bool IsAbstract => Description.IsAbstract;

    /// <summary>The direct supertypes, in order.</summary>
    public IReadOnlyList<EntityDefinition> Supertypes => Description.Supertypes;

    /// <summary>All attributes, inherited ones included: first the explicit ones, in a file's order.</summary>
    public IEnumerable<AttributeDefinition> Attributes => Makeup.Slots.Select(slot => slot.Attribute);

    /// <inheritdoc/>
    public override IReadOnlyList<RuleDefinition> Rules => Description.Rules;

    /// <summary>The UNIQUE rules that it declares itself.</summary>
    public IReadOnlyList<UniqueRule> UniqueRules => Description.UniqueRules;

    /// <summary>A foreign entity whose supertypes are unknown too: it might be anything.</summary>
    internal bool IsUnknown { get; }

    /// <summary>How many explicit attributes a foreign entity declares itself, where that is known.</summary>
    internal int? ForeignAttributeCount { get; }

    /// <summary>The names of those attributes, where the table has them.</summary>
    internal string[] ForeignAttributeNames { get; init; } = [];

    internal Type? ViewType { get; }

    /// <summary>The makeup of an instance of just this entity.</summary>
    internal Makeup Makeup => _makeup ?? LazyInitializer.EnsureInitialized(ref _makeup, () => new([this]))!;

    internal EntityDescription Description =>
        _description ?? LazyInitializer.EnsureInitialized(ref _description, Describe)!;

    /// <summary>An attribute that this entity declares itself or, failing that, inherits.</summary>
    /// <exception cref="KeyNotFoundException">It has no such attribute.</exception>
    public AttributeDefinition Attribute(string name) =>
        Makeup.SlotNamed(name)?.Attribute ?? throw new KeyNotFoundException($"{Name} has no attribute '{name}'.");

    internal StepEntity CreateView(Instance instance) => _createView!(instance);

    private EntityDescription Describe()
    {
        var description = new EntityDescription();
        _describe(description);
        return description;
    }
}
