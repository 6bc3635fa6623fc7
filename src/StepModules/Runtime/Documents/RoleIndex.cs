using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// Who refers to whom by one attribute, in the file as it was loaded. Only the records that have the attribute are
/// read.
/// </summary>
internal sealed class RoleIndex
{
    // The target's row in the high half and the user's in the low, sorted.
    private readonly long[] _pairs;
    private readonly int _count;

    public RoleIndex(InstanceStore store, AttributeDefinition attribute)
    {
        var pairs = new List<long>();
        var file = store.File;
        for (var type = 0; type < file.Types.Count; type++)
        {
            var layout = store.LayoutOfType(type);
            if (layout.Makeup.SlotOf(attribute) is not { IsExplicit: true } slot)
                continue;

            foreach (var row in file.RowsOfType(type))
            {
                var record = file.Read(row);
                if (layout.TryLocate(record, slot, out var part, out var index))
                    Collect(record.Parts[part].ParameterArray[index], row);
            }
        }

        _pairs = pairs.ToArray();
        Array.Sort(_pairs);
        for (var i = 0; i < _pairs.Length; i++)
        {
            if (i == 0 || _pairs[i] != _pairs[_count - 1])
                _pairs[_count++] = _pairs[i];
        }

        void Collect(Parameter parameter, int user)
        {
            if (parameter.Kind == ParameterKind.Reference && file.RowOf(parameter.Reference) is >= 0 and var target)
                pairs.Add(((long)target << 32) | (uint)user);
            else if (parameter.Kind == ParameterKind.Typed)
                Collect(parameter.Inner, user);
            else if (parameter.Kind == ParameterKind.List)
                Array.ForEach(parameter.ItemArray, item => Collect(item, user));
        }
    }

    public int[] UsersOf(int row)
    {
        var start = Array.BinarySearch(_pairs, 0, _count, (long)row << 32);
        start = start < 0 ? ~start : start;
        var end = start;
        while (end < _count && _pairs[end] >> 32 == row)
            end++;
        if (end == start)
            return [];

        var users = new int[end - start];
        for (var i = 0; i < users.Length; i++)
            users[i] = (int)_pairs[start + i];
        return users;
    }
}
