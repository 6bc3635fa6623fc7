using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Tells at a glance the values that make up most of a file and that no check could fault.</summary>
internal static class PlainValues
{
    /// <summary>False also where it takes <see cref="InstanceChecker"/> to say.</summary>
    public static bool Fits(Value value, ExpressType type) =>
        type is not DefinedType { HasRules: true } && type.Resolved switch
        {
            EntityDefinition entity => value.Instance?.Makeup.Is(entity) == true,
            SimpleType { Kind: ValueKind.String, Width: null } => value.Kind == ValueKind.String,
            SimpleType { Kind: ValueKind.Real } =>
                value.TryGetNumber(out var number) && Math.Abs(number) <= double.MaxValue,
            AggregateType aggregate => value.Aggregate is { } members && Fits(members, aggregate),
            _ => false,
        };

    private static bool Fits(Aggregate members, AggregateType type)
    {
        var mayRepeat = members.Count < 2 || (type.Kind != AggregateKind.Set && !type.IsUnique);
        if (type is not { Kind: not AggregateKind.Array, ComputedLower: null, ComputedUpper: null }
            || !mayRepeat || members.Count < type.Lower || members.Count > type.Upper)
        {
            return false;
        }

        foreach (var member in members)
        {
            if (!Fits(member, type.Member))
                return false;
        }

        return true;
    }
}
