using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>A property of an entity's class, and whether it hides an inherited one.</summary>
internal sealed record Property(string Name, AttributeSymbol Attribute, bool Hides)
{
    /// <summary>An entity or select reads as null when a file leaves it out, required or not.</summary>
    public bool IsNullable => Attribute.Type.Resolved switch
    {
        EntitySymbol or SelectType => true,
        AggregateType or GenericType => false,
        _ => Attribute is ExplicitAttributeSymbol { IsOptional: true }
            or DerivedAttributeSymbol { Original: ExplicitAttributeSymbol { IsOptional: true } },
    };
}

/// <summary>
/// Decides the properties of entity classes. A class derives from that of its first supertype, and declares the
/// attributes that this lacks or has in another form.
/// </summary>
internal sealed class ClassLayouts(Names names, Codecs codecs)
{
    private static readonly string[] Reserved =
    [
        "Also", "As", "EntityDefinition", "Get", "GetList", "HasValue", "Instance", "Instances", "Set", "Validate",
        .. Names.ObjectMembers,
    ];

    private readonly Dictionary<EntitySymbol, List<Property>> declared = [];

    /// <summary>The entity and those whose classes its class derives from, nearest first.</summary>
    public static IEnumerable<EntitySymbol> ClassChain(EntitySymbol entity)
    {
        for (EntitySymbol? link = entity; link is not null; link = link.Supertypes is [var first, ..] ? first : null)
            yield return link;
    }

    /// <summary>The properties that the entity's class declares itself.</summary>
    public List<Property> Declared(EntitySymbol entity)
    {
        if (declared.TryGetValue(entity, out var properties))
            return properties;
        var inherited = ClassChain(entity).Skip(1).SelectMany(Declared).ToList();
        var className = names.TypeName(entity);
        var scope = new NameScope([className, .. Reserved, .. inherited.Select(property => property.Name)]);
        var released = names.Released(entity.Schema);
        foreach (var name in entity.AllAttributes.Select(one => released.MemberOf(entity, one)).OfType<string>())
            scope.Reserve(name);
        properties = declared[entity] = [];
        foreach (var attribute in entity.AllAttributes)
        {
            var earlier = inherited.Find(property => property.Attribute.Original == attribute.Original);
            var keepsName = earlier is not null && earlier.Attribute.IsNamed(attribute.Name);
            if (keepsName && LooksAlike(earlier!, earlier! with { Attribute = attribute }))
                continue;
            var name = released.MemberOf(entity, attribute)
                ?? (keepsName && earlier!.Name != className ? earlier.Name : null)
                ?? scope.Claim(NameScope.Pascal(attribute.Name));
            properties.Add(new(name, attribute, Hides: inherited.Exists(property => property.Name == name)));
        }
        return properties;
    }

    private bool LooksAlike(Property a, Property b) => a.Attribute == b.Attribute
        || (a.Attribute.GetType() == b.Attribute.GetType()
            && codecs.TypeOf(a.Attribute.Type, a.IsNullable, null)
                == codecs.TypeOf(b.Attribute.Type, b.IsNullable, null));
}
