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

    private static readonly string[] OfInteger = ["INTEGER", "REAL", "NUMBER"], OfReal = ["REAL", "NUMBER"];
    private static readonly string[] OfBoolean = ["BOOLEAN", "LOGICAL"], OfLogical = ["LOGICAL"];
    private static readonly string[] OfString = ["STRING"], OfBinary = ["BINARY"], OfOthers = [];
    private static readonly string[] OfArray = ["ARRAY"], OfBag = ["BAG"], OfSet = ["SET", "BAG"], OfList = ["LIST"];

    private readonly Dictionary<string, Declaration> _declarations = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<(DefinedType?, string[]), Value> _ofValues = new();
    private readonly Lazy<(DefinedType Type, SelectDomain Domain)[]> _selects;

    /// <summary>Names each entity and type by its own schema, and by those that interface it.</summary>
    /// <param name="schemas">The schemas.</param>
    /// <param name="interfaces">
    /// Words parted by blanks: a schema, one that declares what it sees, and then those items, as <c>name</c> or
    /// <c>name=alias</c>. Without items, it sees all under their own names.
    /// </param>
    public TypeNames(SchemaSet schemas, params string[] interfaces)
    {
        var declared = new Dictionary<string, List<string>>(StringComparer.OrdinalIgnoreCase);
        foreach (var schema in schemas.Schemas)
        {
            foreach (var name in schema.Names)
            {
                declared.GetOrCreate(schema.Name).Add(name);
                var qualified = $"{schema.Name}.{name}";
                _declarations[qualified] = new(schema, name, [qualified]);
            }
        }

        foreach (var words in interfaces.Select(line => line.Split(' ')))
        {
            var items = words.Length > 2 ? words.Skip(2) : declared.GetOrCreate(words[1]);
            foreach (var names in items.Select(item => item.Split('=')))
            {
                if (!_declarations.TryGetValue($"{words[1]}.{names[0]}", out var declaration))
                    continue;
                var qualified = $"{words[0]}.{names[names.Length - 1]}";
                (_declarations[qualified] = declaration).QualifiedNames.Add(qualified);
            }
        }

        // Any schema may have a select that holds a value, so a whole TYPEOF, unlike all else here, builds them all.
        _selects = new(() =>
        [
            .. schemas.Schemas.SelectMany(schema => schema.Types).Where(type => type.Resolved is SelectType)
                .Select(type => (type, ((SelectType)type.Resolved).DomainIn(schemas))),
        ]);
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

    internal NamedType? Find(string qualifiedName) =>
        _declarations.TryGetValue(qualifiedName, out var found) ? found.Schema.FindDeclaration(found.Name) : null;

    internal IEnumerable<string> Of(NamedType type)
    {
        var own = $"{(type is EntityDefinition { IsForeign: true } ? AnySchema : type.Schema.Name)}.{type.Name}";
        return _declarations.TryGetValue(own, out var found) && found.Schema == type.Schema
            ? found.QualifiedNames
            : [own];
    }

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
        return _ofValues[key] = SetOf(types.SelectMany(Of).Concat(key.BuiltIn));
    }

    /// <summary>A value is of each type that its own specialises. Equal lists are the same array.</summary>
    internal static string[] BuiltInNames(Value value) => value.Kind switch
    {
        ValueKind.Integer => OfInteger,
        ValueKind.Real => OfReal,
        ValueKind.Logical => value.Logical == Logical.Unknown ? OfLogical : OfBoolean,
        ValueKind.String => OfString,
        ValueKind.Binary => OfBinary,
        _ => value.Aggregate?.Kind switch
        {
            AggregateKind.Array => OfArray,
            AggregateKind.Bag => OfBag,
            AggregateKind.Set => OfSet,
            AggregateKind.List or AggregateKind.Any => OfList,
            _ => OfOthers,
        },
    };

    private IEnumerable<DefinedType> SelectsHolding(Value value) =>
        _selects.Value.Where(select => select.Domain.Holds(value)).Select(select => select.Type);

    private sealed record Declaration(SchemaDefinition Schema, string Name, List<string> QualifiedNames);
}
