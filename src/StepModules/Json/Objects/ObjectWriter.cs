using System.Text.Json;
using StepModules.Documents;
using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Json;

/// <summary>Writes ARM objects, each in full once and by reference after that.</summary>
/// <param name="names">The names of the objects' schemas.</param>
/// <param name="labelsAll">
/// Whether every object gets an id, because values that are still to come may refer to it.
/// </param>
internal sealed class ObjectWriter(ArmNames names, bool labelsAll = false)
{
    // Half of the 64 levels that JSON parsers commonly allow. What would lie deeper goes into "$more".
    private const int DeepestNesting = 32;

    private readonly HashSet<Instance> _shared = [];
    private readonly HashSet<Instance> _placed = [];
    private readonly Dictionary<Instance, string> _ids = [];
    private readonly Dictionary<string, int> _idCounts = [];
    private readonly Queue<ArmInstance> _postponed = new();

    /// <summary>Writes an object that only names an instance.</summary>
    public static void WriteNumbered(Utf8JsonWriter writer, StepInstance instance)
    {
        if (instance.Document is null)
            throw new ArgumentException($"{instance} is in no document, so it has no number to be named by.");

        writer.WriteStartObject();
        WriteInstance(writer, instance);
        writer.WriteEndObject();
    }

    public void Write(Utf8JsonWriter writer, ArmInstance root)
    {
        FindShared([root]);
        if (!Refinements.IsOpaque(root) && !_placed.Add(root))
            WriteReference(writer, root);
        else
            WriteObject(writer, root, isRoot: true);
    }

    /// <summary>Writes an array whose objects all stand in full in the array itself, not inside one another.</summary>
    public void WriteList(Utf8JsonWriter writer, IReadOnlyList<ArmInstance> roots, CancellationToken cancellation)
    {
        FindShared(roots);
        _placed.UnionWith(roots);
        var written = new HashSet<ArmInstance>();
        writer.WriteStartArray();
        foreach (var root in roots)
        {
            cancellation.ThrowIfCancellationRequested();
            if (written.Add(root) || Refinements.IsOpaque(root))
                WriteObject(writer, root, isRoot: true);
            else
                WriteReference(writer, root);
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes the simple value or the aggregate that a select has chosen.</summary>
    public void WriteChoice(Utf8JsonWriter writer, Value value) => WriteValue(writer, value, SimpleType.Generic, null);

    private void FindShared(IEnumerable<ArmInstance> roots)
    {
        if (labelsAll)
            return;

        var seen = new HashSet<Instance>();
        var pending = new Stack<Instance>(roots);
        while (pending.Count > 0)
        {
            var arm = (ArmInstance)pending.Pop();
            if (!seen.Add(arm))
            {
                _shared.Add(arm);
                continue;
            }

            foreach (var member in Refinements.IsOpaque(arm) ? [] : names.MembersOf(Refinements.MakeupOf(arm)))
            {
                foreach (var target in References.In(arm.Stored(member.Slot.Attribute)))
                    pending.Push(target);
            }
        }
    }

    private string IdOf(ArmInstance arm)
    {
        if (_ids.TryGetValue(arm, out var id))
            return id;

        var type = names.Of(Refinements.MakeupOf(arm).Leaves[0]);
        _idCounts.TryGetValue(type, out var count);
        _idCounts[type] = ++count;
        return _ids[arm] = FormattableString.Invariant($"{type}-{count}");
    }

    private void WriteReference(Utf8JsonWriter writer, ArmInstance arm)
    {
        writer.WriteStartObject();
        writer.WriteString("$ref", IdOf(arm));
        writer.WriteEndObject();
    }

    private void WriteObject(Utf8JsonWriter writer, ArmInstance arm, bool isRoot)
    {
        writer.WriteStartObject();
        WriteTags(writer, arm);
        var isOpaque = Refinements.IsOpaque(arm);
        foreach (var (name, slot, type) in names.MembersOf(Refinements.MakeupOf(arm)))
        {
            var value = arm.Stored(slot.Attribute);
            var isRequired = !slot.IsOptional || !slot.Attribute.IsOptional;
            if (isOpaque ? value.Kind == ValueKind.String : value.Exists || isRequired)
            {
                writer.WritePropertyName(name);
                WriteValue(writer, value, isOpaque ? SimpleType.String : type, (arm, slot));
            }
        }

        if (isRoot && _postponed.Count > 0)
        {
            writer.WriteStartArray("$more");
            while (_postponed.Count > 0)
                WriteObject(writer, _postponed.Dequeue(), isRoot: false);
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }

    private void WriteTags(Utf8JsonWriter writer, ArmInstance arm)
    {
        var leaves = Refinements.MakeupOf(arm).Leaves;
        if (leaves is [var only])
        {
            writer.WriteString("$type", names.Of(only));
        }
        else
        {
            writer.WriteStartArray("$type");
            foreach (var name in leaves.Select(names.Of).OrderBy(name => name, StringComparer.Ordinal))
                writer.WriteStringValue(name);
            writer.WriteEndArray();
        }

        if (Refinements.IsOpaque(arm))
        {
            WriteInstance(writer, arm.Source!);
            return;
        }

        if (labelsAll || _shared.Contains(arm) || _ids.ContainsKey(arm))
            writer.WriteString("$id", IdOf(arm));
        if (arm.Source is { } source)
            writer.WriteInteger("$instance", source.Number);
    }

    private void WriteNested(Utf8JsonWriter writer, ArmInstance arm)
    {
        var isFirst = Refinements.IsOpaque(arm) || _placed.Add(arm);
        if (isFirst && (Refinements.IsOpaque(arm) || writer.CurrentDepth < DeepestNesting))
        {
            WriteObject(writer, arm, isRoot: false);
            return;
        }

        if (isFirst)
            _postponed.Enqueue(arm);
        WriteReference(writer, arm);
    }

    private void WriteValue(
        Utf8JsonWriter writer, Value value, ExpressType type, (ArmInstance Arm, AttributeSlot Slot)? place)
    {
        if ((type.Resolved is SelectType || type == SimpleType.Generic) && value.Type is { } chosen)
        {
            writer.WriteStartObject();
            writer.WriteString("$type", names.Of(chosen));
            writer.WritePropertyName("value");
            WriteValue(writer, value, chosen, place);
            writer.WriteEndObject();
        }
        else if (value.Instance is ArmInstance arm)
        {
            WriteNested(writer, arm);
        }
        else if (value.Instance is StepInstance instance)
        {
            WriteNumbered(writer, instance);
        }
        else if (value.Aggregate is { } members)
        {
            writer.WriteStartArray();
            foreach (var member in members)
                WriteValue(writer, member, (type.Resolved as AggregateType)?.Member ?? SimpleType.Generic, place);
            writer.WriteEndArray();
        }
        else if (value.Number is double.NaN or double.PositiveInfinity or double.NegativeInfinity)
        {
            var what = place is var (owner, slot) ? $"{slot.Name} of {owner}" : "chosen value";
            throw new ArgumentException($"The {what} is {value}, which JSON cannot hold.");
        }
        else
        {
            WriteSimple(writer, value);
        }
    }

    private static void WriteInstance(Utf8JsonWriter writer, StepInstance instance)
    {
        writer.WriteInteger("$instance", instance.Number);
        writer.WriteString("$mimType", instance.TypeName);
    }

    private static void WriteSimple(Utf8JsonWriter writer, Value value)
    {
        if (value.Integer is { } integer)
            writer.WriteInteger(integer);
        else if (value.Number is { } real)
            writer.WriteReal(real);
        else if (value.Text is { } text)
            writer.WriteText(text);
        else if (value.Logical != Logical.Unknown)
            writer.WriteBooleanValue(value.Logical == Logical.True);
        else
            writer.WriteStringValue(value.Exists ? "unknown" : null);
    }
}
