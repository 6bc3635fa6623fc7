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

/// <summary>How one ARM attribute stands in the MIM. For generated code.</summary>
/// <param name="attribute">The ARM attribute.</param>
/// <param name="read">MIM to ARM.</param>
/// <param name="write">ARM to MIM; null for an IDENTICAL MAPPING, whose value gives the object its instance.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AttributeMapping(AttributeDefinition attribute, PathReader read, PathWriter? write)
{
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
}
