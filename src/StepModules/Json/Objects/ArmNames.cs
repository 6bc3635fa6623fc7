using System.Runtime.CompilerServices;
using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Json;

/// <summary>What JSON calls the entities, types and attributes of a set's ARM schemas.</summary>
internal sealed class ArmNames
{
    // Weak, so that a user's schemas can be unloaded; what it holds follows from the key alone.
    private static readonly ConditionalWeakTable<SchemaSet, ArmNames> Known = new();

    private readonly ILookup<string, NamedType> _byPlainName;
    private readonly Dictionary<NamedType, string> _names = [];
    private readonly Dictionary<Makeup, ArmMember[]> _members = [];
    private readonly Dictionary<SelectType, NamedType[]> _choices = [];

    private ArmNames(SchemaSet schemas)
    {
        All = [.. Declarations(schemas)];
        _byPlainName = All.Union(Declarations(Schemas.All)).ToLookup(type => Pascal(type.Name));
        ByName = All.ToLookup(Of).ToDictionary(group => group.Key, group => group.First());
    }

    /// <summary>The entities and defined types.</summary>
    public NamedType[] All { get; }

    public Dictionary<string, NamedType> ByName { get; }

    public static ArmNames For(SchemaSet? schemas) => Known.GetValue(schemas ?? Schemas.All, set => new(set));

    public static string Plain(AttributeDefinition attribute) =>
        char.ToLowerInvariant(attribute.Name[0]) + Pascal(attribute.Name).Substring(1);

    /// <summary>The name of an attribute whose plain name another attribute of the same object has too.</summary>
    public static string Qualified(AttributeDefinition attribute) => attribute.ToString();

    /// <summary>
    /// The type that an attribute's JSON follows: as first declared, since a file may hold what a subtype forbids.
    /// </summary>
    public static ExpressType TypeOf(AttributeSlot slot) => slot.Types.Find(type => !IsGeneric(type)) ?? slot.Type;

    /// <summary>
    /// The name of the class; with its schema where it would clash. Of clashing names, one of the first release stays
    /// plain, else a user's, so that a module that we add never renames what was stored.
    /// </summary>
    public string Of(NamedType type)
    {
        lock (_names)
        {
            if (_names.TryGetValue(type, out var known))
                return known;

            var plain = Pascal(type.Name);
            var isPlain = _byPlainName[plain].All(other => other == type || Rank(other) > Rank(type));
            return _names[type] = isPlain ? plain : $"{type.Schema.Name}.{type.Name}";
        }
    }

    public string Of(Makeup makeup) => string.Join("+", makeup.Leaves.Select(Of));

    /// <summary>The attributes that an object of this makeup stores.</summary>
    public ArmMember[] MembersOf(Makeup makeup)
    {
        lock (_members)
        {
            if (_members.TryGetValue(makeup, out var known))
                return known;

            var slots = makeup.ExplicitSlots.Where(slot => !slot.IsDerived).ToList();
            var byName = slots.ToLookup(slot => Plain(slot.Attribute));
            return _members[makeup] =
            [
                .. from slot in slots
                   let plain = Plain(slot.Attribute)
                   select new ArmMember(
                       byName[plain].Count() > 1 ? Qualified(slot.Attribute) : plain, slot, TypeOf(slot)),
            ];
        }
    }

    /// <summary>
    /// The entities and the defined types other than selects that a select accepts, extensions included.
    /// </summary>
    public NamedType[] ChoicesOf(SelectType select)
    {
        lock (_choices)
        {
            if (_choices.TryGetValue(select, out var known))
                return known;

            var members = Graph.DependenciesFirst(Members(select), _ => true, member =>
                member.Resolved is SelectType inner ? Members(inner) : []);
            return _choices[select] =
            [
                .. All.Where(type => type.Resolved is not SelectType && members.Any(member =>
                    member == type ||
                    (type is DefinedType defined && member is DefinedType other && defined.Is(other)))),
            ];
        }
    }

    /// <summary>The items of an enumeration and of those that extend it.</summary>
    public string[] ItemsOf(EnumerationType enumeration) =>
    [
        .. enumeration.Items.Union(All.Select(type => type.Resolved).OfType<EnumerationType>()
            .Where(other => other.BasedOn?.Resolved == enumeration).SelectMany(ItemsOf)),
    ];

    private static IEnumerable<NamedType> Declarations(SchemaSet schemas) => schemas.Schemas
        .Where(schema => schema.IsArm)
        .SelectMany(schema => schema.Entities.Concat<NamedType>(schema.Types)).Distinct();

    private static string Pascal(string name) => string.Concat(name.Split(['_'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1).ToLowerInvariant()));

    private static int Rank(NamedType type) =>
        Refinements.IsOfFirstRelease(type) ? 0 : Refinements.IsBuiltIn(type) ? 2 : 1;

    private static bool IsGeneric(ExpressType type) =>
        type == SimpleType.Generic || (type is AggregateType aggregate && IsGeneric(aggregate.Member));

    private IEnumerable<NamedType> Members(SelectType select) => select.Members.Concat(
        All.Where(type => type.Resolved is SelectType { BasedOn: { } basis } && basis.Resolved == select));
}

/// <summary>An attribute as a member of a JSON object.</summary>
internal sealed record ArmMember(string Name, AttributeSlot Slot, ExpressType Type);
