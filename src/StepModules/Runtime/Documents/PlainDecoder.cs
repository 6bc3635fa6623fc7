using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// Decodes a flawless record straight to its values, as <see cref="ParameterDecoder"/> would in two steps. A record
/// that it takes has the right number of parameters, refers to nothing that is missing, and earns no warning.
/// </summary>
internal unsafe struct PlainDecoder(PlainCursor cursor, InstanceStore store)
{
    private const int DeepestNesting = 8;

    private PlainCursor _cursor = cursor;

    /// <summary>Null if the record needs more care.</summary>
    public static Value[]? TryDecode(int row, RecordLayout layout, InstanceStore store)
    {
        if (layout.SlotsByParameter is not { } parts)
            return null;
        fixed (byte* start = store.File.Bytes)
        {
            return store.File.TryOpenPlain(row, start, out var cursor)
                ? new PlainDecoder(cursor, store).Read(layout, parts)
                : null;
        }
    }

    private Value[]? Read(RecordLayout layout, AttributeSlot?[][] parts)
    {
        if (!_cursor.TakeInstanceNumber() || (layout.IsComplex && !_cursor.Take('(')))
            return null;

        var values = new Value[layout.Makeup.ExplicitSlots.Length];
        for (var part = 0; part < parts.Length; part++)
        {
            if (!_cursor.TakeEntity(layout.Names[part]) || !ReadParameters(parts[part], values) || !_cursor.Take(')'))
                return null;
        }

        return (!layout.IsComplex || _cursor.Take(')')) && _cursor.Take(';') ? values : null;
    }

    private bool ReadParameters(AttributeSlot?[] slots, Value[] values)
    {
        for (var i = 0; i < slots.Length; i++)
        {
            if (i > 0 && !_cursor.Take(','))
                return false;
            if (!(slots[i] is { } slot ? Read(slot.Type, 0, out values[slot.Index]) : Skip(0)))
                return false;
        }

        return true;
    }

    private bool Read(ExpressType type, int depth, out Value value)
    {
        value = default;
        if (_cursor.Next == '#')
            return ReadReference(out value);
        if (_cursor.Take('('))
            return depth < DeepestNesting && ReadList(type, depth + 1, out value);
        if (Lexer.IsLetter(_cursor.Next))
        {
            return depth < DeepestNesting && _cursor.TakeType(out var name) &&
                store.Schemas.Catalog.FindType(name) is { } named && Read(named, depth + 1, out value) &&
                _cursor.Take(')');
        }

        if (!_cursor.TakeSimple(isWanted: true, out var parameter))
            return false;

        var ownType = type.Resolved is SelectType ? null : type as DefinedType;
        switch (parameter.Kind)
        {
            case ParameterKind.Real:
                value = Value.Of(parameter.Real, ownType);
                return true;
            case ParameterKind.String:
                value = Value.Of(parameter.Text, ownType);
                return true;
            case var kind:
                value = ParameterDecoder.Decode(parameter, type, store);
                return kind != ParameterKind.Integer || value.Kind != ValueKind.Real;
        }
    }

    private bool ReadReference(out Value value)
    {
        value = default;
        var row = _cursor.TakeReference(out var number) ? store.File.RowOf(number) : -1;
        if (row < 0 || store.At(row) is not { IsRemoved: false } target)
            return false;
        value = Value.Of(target);
        return true;
    }

    private bool ReadList(ExpressType type, int depth, out Value value)
    {
        value = default;
        var memberType = ParameterDecoder.MemberTypeOf(type);
        var members = new Value[_cursor.CountMembers()];
        for (var i = 0; i < members.Length; i++)
        {
            if ((i > 0 && !_cursor.Take(',')) || !Read(memberType, depth, out members[i]))
                return false;
        }

        value = ParameterDecoder.ListOf(members, type);
        return _cursor.Take(')');
    }

    private bool Skip(int depth)
    {
        if (_cursor.Next == '#')
            return _cursor.TakeReference(out var number) && store.File.RowOf(number) >= 0;
        if (Lexer.IsLetter(_cursor.Next))
            return depth < DeepestNesting && _cursor.TakeType(out _) && Skip(depth + 1) && _cursor.Take(')');
        if (!_cursor.Take('('))
            return _cursor.TakeSimple(isWanted: false, out _);

        if (_cursor.Take(')'))
            return true;
        do
        {
            if (depth == DeepestNesting || !Skip(depth + 1))
                return false;
        }
        while (_cursor.Take(','));
        return _cursor.Take(')');
    }
}
