using System.Collections.Concurrent;
using System.ComponentModel;

namespace StepModules.Express;

/// <summary>
/// The qualified names of entities and types, for the rules that compute with such names at run time.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TypeNames
{
    /// <summary>Stands for the schema of a foreign entity, and matches any.</summary>
    private const string AnySchema = "*";

    private static readonly AggregateType NameSet = new(AggregateKind.Set, SimpleType.String);

    private readonly Dictionary<string, NamedType> _types = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<NamedType, List<string>> _names = [];
    private readonly ConcurrentDictionary<(DefinedType?, string), Value> _ofValues = new();
    private readonly (DefinedType Type, SelectDomain Domain)[] _selects;

    /// <summary>Names each entity and type by its own schema, and by those that interface it.</summary>
    /// <param name="schemas">The schemas.</param>
    /// <param name="interfaces">
    /// Words parted by blanks: a schema, one that declares what it sees, and then those items, as <c>name</c> or
    /// <c>name=alias</c>. Without items, it sees all under their own names.
    /// </param>
    public TypeNames(SchemaSet schemas, params string[] interfaces)
    {
        var declared = schemas.Schemas
            .SelectMany(schema => schema.Entities.Concat<NamedType>(schema.Types))
            .ToLookup(type => type.Schema.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var type in declared.SelectMany(types => types))
            Add(type.Schema.Name, type.Name, type);

        foreach (var words in interfaces.Select(line => line.Split(' ')))
        {
            var items = words.Length > 2 ? words.Skip(2) : declared[words[1]].Select(type => type.Name);
            foreach (var names in items.Select(item => item.Split('=')))
            {
                if (Find($"{words[1]}.{names[0]}") is { } type)
                    Add(words[0], names[names.Length - 1], type);
            }
        }

        _selects =
        [
            .. _names.Keys.OfType<DefinedType>().Where(type => type.Resolved is SelectType)
                .Select(type => (type, ((SelectType)type.Resolved).DomainIn(schemas))),
        ];
    }

    internal static bool AreIn(Aggregate members) => members.Declaration == NameSet;

    /// <summary>Whether a set of names has one in other letter case, or as a foreign entity's.</summary>
    internal static bool HasOtherSpelling(Aggregate members, Value value)
    {
        if (!AreIn(members) || value.Text?.ToUpperInvariant() is not { } name)
            return false;
        var dot = name.IndexOf('.');
        return members.Contains(Value.Of(name))
            || (dot >= 0 && members.Contains(Value.Of(AnySchema + name.Substring(dot))));
    }

    internal static Value SetOf(IEnumerable<string> names) =>
        Value.Of(NameSet.Create([.. names.Select(name => name.ToUpperInvariant()).Distinct().Select(Value.Of)]));

    internal NamedType? Find(string qualifiedName) => _types.GetValueOrDefault(qualifiedName);

    internal IEnumerable<string> Of(NamedType type) => _names.GetValueOrDefault(type)
        ?? [$"{(type is EntityDefinition { IsForeign: true } ? AnySchema : type.Schema.Name)}.{type.Name}"];

    /// <summary>What TYPEOF gives.</summary>
    internal Value Of(Value value)
    {
        if (value.Instance is { } instance)
            return SetOf(instance.Makeup.Entities.Concat<NamedType>(SelectsHolding(value)).SelectMany(Of));

        var key = (value.Type, BuiltIn: BuiltInNames(value));
        if (_ofValues.TryGetValue(key, out var known))
            return known;

        var types = SelectsHolding(value).ToList();
        for (var type = value.Type; type is not null; type = type.Underlying as DefinedType)
            types.Add(type);
        return _ofValues[key] =
            SetOf(types.SelectMany(Of).Concat(key.BuiltIn.Split([' '], StringSplitOptions.RemoveEmptyEntries)));
    }

    /// <summary>A value is of each type that its own specialises.</summary>
    private static string BuiltInNames(Value value) => value.Kind switch
    {
        ValueKind.Integer => "INTEGER REAL NUMBER",
        ValueKind.Real => "REAL NUMBER",
        ValueKind.Logical => value.Logical == Logical.Unknown ? "LOGICAL" : "BOOLEAN LOGICAL",
        ValueKind.String => "STRING",
        ValueKind.Binary => "BINARY",
        _ => value.Aggregate?.Kind switch
        {
            AggregateKind.Array => "ARRAY",
            AggregateKind.Bag => "BAG",
            AggregateKind.Set => "SET BAG",
            AggregateKind.List or AggregateKind.Any => "LIST",
            _ => "",
        },
    };

    private IEnumerable<DefinedType> SelectsHolding(Value value) =>
        _selects.Where(select => select.Domain.Holds(value)).Select(select => select.Type);

    private void Add(string schema, string name, NamedType type)
    {
        _types[$"{schema}.{name}"] = type;
        _names.GetOrCreate(type).Add($"{schema}.{name}");
    }
}
