using System.ComponentModel;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>Follows a reference path from a MIM instance, and gives what it finds as a value of an ARM type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Value PathReader(MappingReader reader, Value mim, ExpressType type);

/// <summary>
/// Builds a reference path from a MIM instance to an ARM value, or takes it away if there is no value.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void PathWriter(MappingWriter writer, Value mim, Value value);

/// <summary>Whether a reference path can be built to a value with no change to what the instances are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool PathGuard(MappingWriter writer, Value mim, Value value);

/// <summary>How one ARM attribute stands in the MIM, or one of its clauses. For generated code.</summary>
/// <param name="attribute">The ARM attribute.</param>
/// <param name="read">MIM to ARM.</param>
/// <param name="write">ARM to MIM; null for an IDENTICAL MAPPING, whose value gives the object its instance.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AttributeMapping(AttributeDefinition attribute, PathReader read, PathWriter? write)
{
    private ExpressType? _valueType;

    /// <summary>Maps an ARM attribute to an attribute of the object's own instance, with no condition.</summary>
    public AttributeMapping(AttributeDefinition attribute, AttributeDefinition storedIn)
        : this(
            attribute,
            (reader, mim, type) => reader.ToArm(reader.Get(mim, storedIn), type),
            (writer, mim, value) => writer.Set(mim, storedIn, writer.ToMim(value))) => StoredIn = storedIn;

    /// <summary>The type of the values or members that this clause is for; null for all.</summary>
    public NamedType? Choice { get; init; }

    /// <summary>Tells whether to write a value or member by this clause, of several.</summary>
    public PathGuard? Suits { get; init; }

    /// <summary>Whether it has no path for writing.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>The attribute of the object's own instance that holds the value, if the path goes no further.</summary>
    public AttributeDefinition? StoredIn { get; init; }

    /// <summary>Whether an instance is the entity only while this path arrives.</summary>
    public bool IsRequiredPath { get; init; }

    /// <summary>Whether a C# function writes the value, and so decides which of its objects need instances.</summary>
    public bool IsConverted { get; init; }

    internal AttributeDefinition Attribute { get; } = attribute;

    internal PathReader Read { get; } = read;

    internal PathWriter? Write { get; } = write;

    internal bool IsIdentity => Write is null;

    /// <summary>The same as an aggregate, in which a single value is the only member.</summary>
    internal AggregateType MembersType => ValueType.Resolved as AggregateType ?? new(AggregateKind.Set, ValueType);

    /// <summary>The type of what it reads: the attribute's, narrowed to the choice.</summary>
    internal ExpressType ValueType => _valueType ??= Choice is null ? Attribute.Type
        : Attribute.Type.Resolved is AggregateType aggregate ? new AggregateType(aggregate.Kind, Choice)
        : Choice;
}
