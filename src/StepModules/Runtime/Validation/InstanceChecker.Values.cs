using StepModules.Express;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Validation;

internal sealed partial class InstanceChecker
{
    private const int MostComparedInPairs = 12;

    // Where the value under check is: the slot, and the index within each aggregate on the way.
    private readonly List<int> _indices = [];
    private AttributeSlot _slot = null!;

    private string Place => _slot.Name + string.Concat(_indices.Select(index => $"[{Wording.Number(index)}]"));

    private void CheckSlot(AttributeSlot slot, ExpressType[] types)
    {
        var value = _instance.Stored(slot);
        if (slot.IsDerived || types.Length != 1 || !PlainValues.Fits(value, types[0]))
            CheckCarefully(slot, value, types);
    }

    private void CheckCarefully(AttributeSlot slot, Value value, ExpressType[] types)
    {
        _slot = slot;
        if (slot.IsDerived)
        {
            if (value.Exists)
                Report(FaultNames.DerivedValue, $"is {value}, but is derived and should be *", Severity.Warning);
            return;
        }

        if (!value.Exists && value.Unreadable is null or { Kind: ParameterKind.Derived })
        {
            var isStar = value.Unreadable is not null;
            if (isStar && !slot.IsDerivable && !_instance.Makeup.HasForeignPart)
                NotDerived();
            else if (!isStar && !slot.IsOptional)
                Missing();
            return;
        }

        var before = _faults.Count;
        for (var i = 0; i < types.Length && _faults.Count == before; i++)
            CheckValue(value, types[i]);
    }

    /// <summary>Returns whether the value is of the type, whatever the type's rules say of it.</summary>
    private bool CheckValue(Value value, ExpressType type)
    {
        if (!value.Exists)
            return CheckUnreadable(value, type);

        var fits = type.Resolved switch
        {
            SimpleType simple => CheckSimple(value, simple),
            EntityDefinition entity =>
                (value.Instance?.Makeup is { } makeup && (makeup.Is(entity) || makeup.HasUnknownPart))
                    || WrongType(value, type),
            AggregateType aggregate =>
                value.Aggregate is { } members ? CheckMembers(members, aggregate) : WrongType(value, type),
            EnumerationType items =>
                (value.Kind == ValueKind.Enumeration && items.Holds(value.Text!, schemas)) || WrongType(value, type),
            var select => CheckChoice(value, ((SelectType)select).DomainIn(schemas), type),
        };

        for (; fits && type is DefinedType { HasRules: true } defined; type = defined.Underlying)
            CheckRules(defined, value);
        return fits;
    }

    private bool CheckUnreadable(Value value, ExpressType type)
    {
        switch (value.Unreadable)
        {
            case null:
                return Missing();
            case { Kind: ParameterKind.Reference } parameter
                when (_instance as StepInstance)?.Owner?.File.IsExternal(parameter.Reference) != true:
                return Report(FaultNames.UnresolvedReference, $"refers to {parameter}, which is not in the file");
            case { Kind: ParameterKind.Reference or ParameterKind.External }:
            case { Kind: ParameterKind.Typed } when type.Resolved is SelectType select
                && select.DomainIn(schemas).IsOpen:
                return true;
            default:
                return WrongType(value, type);
        }
    }

    private bool CheckSimple(Value value, SimpleType type)
    {
        if (type.Kind == ValueKind.Indeterminate)
            return true;
        if (type.Kind == ValueKind.Real && value.Number is { } number)
            return !(double.IsNaN(number) || double.IsInfinity(number)) || NotFinite(value);
        if (value.Kind != type.Kind || (type == SimpleType.Boolean && value.Logical == Logical.Unknown))
            return WrongType(value, type);
        if (type.Width is not { } width || value.Text is not { } text)
            return true;

        var length = CodePoints.Count(text);
        var size = (Count: length, Noun: type.Kind == ValueKind.Binary ? "bit" : "character");
        return length == width
            || (length < width && !type.IsFixed) || OutOfBounds(size, type.IsFixed ? width : 0, width);
    }

    private bool CheckChoice(Value value, SelectDomain domain, ExpressType type)
    {
        if (!domain.Holds(value))
        {
            if (value.Instance is { } instance)
                return domain.MayHold(instance.Makeup) || (domain.IsOpen && schemas is null) || WrongType(value, type);
            var shown = value.Type is { } own ? $"the {own} {value}" : $"{value} without the name of a type";

            // Readers take a bare number or null style for what was meant, but no text for an instance.
            var isLost = value.Kind == ValueKind.String;
            return Report(FaultNames.WrongType, $"is {shown}, but must be {Wording.Expected(type)}", isLost: isLost);
        }

        if (value.Type is { } chosen && !CheckValue(value, chosen))
            return false;
        foreach (var nested in domain.NestedWithRules)
        {
            if (((SelectType)nested.Resolved).DomainIn(schemas).Holds(value))
                CheckRules(nested, value);
        }

        return true;
    }

    private bool CheckMembers(Aggregate members, AggregateType type)
    {
        var (lower, upper) = BoundsOf(type);
        var firstIndex = type.Kind == AggregateKind.Array && lower is { } low ? (int)low : members.LowIndex;
        if (type.Kind == AggregateKind.Array)
            lower = upper = upper - lower + 1;

        // An empty set says that there is nothing; a point with too few coordinates cannot be read.
        var fits = !(members.Count < lower || members.Count > upper)
            || OutOfBounds((members.Count, "member"), lower, upper, isLost: type.Kind != AggregateKind.Set);
        if ((type.Kind == AggregateKind.Set || type.IsUnique) && FindRepeat(members) is { Exists: true } repeat)
            Report(FaultNames.DuplicateMember, $"has {repeat} more than once");

        var depth = _indices.Count;
        _indices.Add(firstIndex);
        foreach (var member in members)
        {
            if (!type.HasOptionalMembers || member != Value.Indeterminate)
                fits &= CheckValue(member, type.Member);
            _indices[depth]++;
        }

        _indices.RemoveAt(depth);
        return fits;
    }

    private static Value FindRepeat(Aggregate members)
    {
        var seen = members.Count > MostComparedInPairs ? new HashSet<Value>() : null;
        for (var i = 0; i < members.Count; i++)
        {
            var member = members[i];
            if (member.Exists && (seen is null ? members.IndexOf(member) < i : !seen.Add(member)))
                return member;
        }

        return default;
    }

    private void CheckRules(DefinedType type, Value value)
    {
        var rules = type.Rules;
        for (var i = 0; i < rules.Count; i++)
        {
            if (!(_localOnly && rules[i].UsesPopulation) && Evaluate(type.Name, rules[i], value) is { } fault)
                _faults.Add(fault with { Message = $"{Place}: {fault.Message}", Attribute = _slot.Attribute });
        }
    }

    private bool Missing() => Report(FaultNames.MissingValue, "is required, but has no value", isLost: true);

    private bool NotDerived() => Report(
        _slot.IsOptional ? FaultNames.WrongType : FaultNames.MissingValue, "is *, but is not derived", isLost: true);

    private bool NotFinite(Value value) =>
        Report(FaultNames.WrongType, $"is {value}, but must be a finite number", isLost: true);

    private bool WrongType(Value value, ExpressType type) => Report(
        FaultNames.WrongType,
        $"is {Wording.Typed(value)}, but must be {Wording.Expected(type)}",
        isLost: !(value.Number % 1 == 0 && type.Resolved is SimpleType { Kind: ValueKind.Integer }));

    private bool OutOfBounds((int Count, string Noun) size, long? lower, long? upper, bool isLost = false) => Report(
        FaultNames.Bounds,
        $"has {Wording.Count(size.Count, size.Noun)}, but must have {Wording.Range(lower, upper)}",
        isLost: isLost);

    /// <summary>Returns false, for the check that failed. A value is lost if a reader can make nothing of it.</summary>
    private bool Report(string rule, string predicate, Severity severity = Severity.Error, bool isLost = false)
    {
        // A valid file can lack what the ARM demands.
        if (_instance is ArmInstance { IsAsRead: true }
            && rule is FaultNames.MissingValue or FaultNames.WrongType or FaultNames.Bounds)
        {
            severity = Severity.Info;
        }

        _faults.Add(new(rule, $"{Place} {predicate}", severity, _slot.Attribute)
        {
            Impact = isLost ? Checks.ImpactOfLosing(_instance.Makeup, _slot) : null,
        });
        return false;
    }
}
