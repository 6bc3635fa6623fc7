namespace StepModules.Express;

public sealed partial class Evaluation
{
    private Dictionary<(TypeNames, Makeup), Value>? _typesOfMakeups;

    /// <summary><c>'SCHEMA.ENTITY' IN TYPEOF(value)</c></summary>
    public Truth Is(Value value, EntityDefinition entity)
    {
        if (value.Instance?.Makeup is not { } makeup)
            return false;
        if (makeup.Is(entity))
            return true;
        IsUncertain |= makeup.HasUnknownPart;
        return false;
    }

    /// <summary><c>'SCHEMA.TYPE' IN TYPEOF(value)</c></summary>
    public Truth Is(Value value, DefinedType type)
    {
        if (value.Type?.Is(type) == true)
            return true;
        if (type.Resolved is not SelectType select)
            return false;

        var domain = select.DomainIn(Population?.Schemas);
        if (domain.Holds(value))
            return true;
        IsUncertain |= value.Instance is { } instance && domain.MayHold(instance.Makeup);
        return false;
    }

    /// <summary>
    /// <c>'SCHEMA.ENTITY' IN TYPEOF(value)</c> for an entity that no schema of that name declares. A foreign entity
    /// is found under any prefix, and so is a built-in one, which may have been foreign when the rule was written.
    /// </summary>
    public Truth IsForeign(Value value, string entity)
    {
        if (value.Instance?.Makeup is not { } makeup)
            return false;
        if (makeup.EntityNamed(entity) is { IsForeign: true } or { Schema.IsBuiltIn: true })
            return true;
        IsUncertain |= makeup.HasUnknownPart;
        return false;
    }

    /// <summary>
    /// <c>SIZEOF([…] * TYPEOF(value))</c>, with the names of declared types and of foreign entities apart.
    /// </summary>
    public Value CountTypes(Value value, NamedType[] declared, params string[] foreign)
    {
        var count = 0;
        foreach (var type in declared)
            count += (type is DefinedType defined ? Is(value, defined) : Is(value, (EntityDefinition)type)) ? 1 : 0;
        foreach (var entity in foreign)
            count += IsForeign(value, entity).IsTrue ? 1 : 0;
        return Value.Of(count);
    }

    /// <summary><c>'NUMBER' IN TYPEOF(value)</c>, for a name in upper case that no schema qualifies.</summary>
    public Truth IsBuiltIn(Value value, string type)
    {
        IsUncertain |= value.Instance?.MayHaveMoreTypes == true;
        return Array.IndexOf(TypeNames.BuiltInNames(value), type) >= 0;
    }

    /// <summary>
    /// <c>TYPEOF(left) = TYPEOF(right)</c>. The selects that hold a value follow from its other types, so this needs no
    /// names, and builds no schema.
    /// </summary>
    public Truth SameTypes(Value left, Value right)
    {
        IsUncertain |= left.Instance?.MayHaveMoreTypes == true || right.Instance?.MayHaveMoreTypes == true;
        if (left.Instance?.Makeup is { } first && right.Instance?.Makeup is { } second)
            return first.HasSameEntities(second) || (first.HasUnknownPart && HaveSameNames(first, second));
        return left.Instance is null && right.Instance is null && left.Type == right.Type
            && TypeNames.BuiltInNames(left) == TypeNames.BuiltInNames(right);
    }

    /// <summary>TYPEOF.</summary>
    public Value TypeOf(Value value, TypeNames names)
    {
        if (value.Instance?.Makeup is not { } makeup)
            return names.Of(value);

        IsUncertain |= value.Instance.MayHaveMoreTypes;
        if (!(_typesOfMakeups ??= []).TryGetValue((names, makeup), out var types))
            _typesOfMakeups[(names, makeup)] = types = names.Of(value);
        return types;
    }

    // An unknown entity has a definition for each type of record that names it.
    private static bool HaveSameNames(Makeup first, Makeup second) => first.Entities.Length == second.Entities.Length
        && Array.TrueForAll(first.Entities, entity => second.EntityNamed(entity.Name) is not null);
}
