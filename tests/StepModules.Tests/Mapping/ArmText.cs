using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using StepModules.Arm;
using StepModules.Express;

namespace StepModules.Tests.Mapping;

/// <summary>
/// Spells out an ARM object and all that it refers to, by its public properties, so that two can be compared.
/// </summary>
internal static class ArmText
{
    private static readonly ConcurrentDictionary<(Type Owner, Type Wanted), MethodInfo> Casts = new();

    public static IReadOnlyList<(EntityDefinition Entity, Type Class)> Entities { get; } =
    [
        .. Schemas.All.Schemas.Where(schema => schema.IsArm).SelectMany(schema => schema.Entities)
            .Select(entity => (entity, ClassOf(entity))),
    ];

    public static ArmObject? As(object owner, Type type) => (ArmObject?)Casts
        .GetOrAdd((owner.GetType(), type), key => key.Owner.GetMethod("As")!.MakeGenericMethod(key.Wanted))
        .Invoke(owner, null);

    public static string Of(object? value, string format = "R") => value switch
    {
        null => "null",
        string text => $"'{text}'",
        double number =>
            (format == "R" ? number : Math.Round(number, 12) + 0.0).ToString(format, CultureInfo.InvariantCulture),
        MeasureValue measure => $"{measure.TypeName}({Of((object?)measure.Number ?? measure.Text)})",

        // The axes of a placement are computed on reading.
        ArmObject arm => Parts(arm, arm is AxisPlacement ? "G12" : format),
        SelectValue choice => Of(choice.As<ArmObject>(), format),
        IEnumerable members => $"[{string.Join(", ", members.Cast<object>().Select(member => Of(member, format)))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    public static void CopyAttributes(ArmObject from, ArmObject to)
    {
        foreach (var (entity, type) in Entities.Where(known => As(from, known.Class) is not null))
        {
            foreach (var attribute in entity.Attributes.Where(own => own.IsExplicit && own.Owner == entity))
            {
                var property = PropertyOf(type, attribute);
                var value = property.GetValue(As(from, type));
                if (property.CanWrite)
                {
                    property.SetValue(As(to, type), value);
                    continue;
                }

                dynamic list = property.GetValue(As(to, type))!;
                list.Clear();
                list.AddRange((dynamic)value!);
            }
        }
    }

    // A name that System or a CAD host uses has a prefix.
    private static Type ClassOf(EntityDefinition entity) => typeof(Layer).Assembly.GetExportedTypes().Single(type =>
        type.IsAssignableTo(typeof(ArmObject)) &&
        (type.Name == Pascal(entity.Name) || type.Name == "Arm" + Pascal(entity.Name)));

    private static Type RootOf(Type type) => type.BaseType == typeof(ArmObject) ? type : RootOf(type.BaseType!);

    private static string Parts(ArmObject arm, string format) => string.Concat(
        from known in Entities
        where RootOf(known.Class).IsInstanceOfType(arm)
        let view = As(arm, known.Class)
        where view is not null
        let attributes = known.Entity.Attributes
            .Where(attribute => attribute.IsExplicit && attribute.Owner == known.Entity)
            .Select(attribute => Attribute(view, known.Class, attribute, format))
        select $"{known.Entity.Name}({string.Join(", ", attributes)})");

    private static string Attribute(ArmObject view, Type type, AttributeDefinition attribute, string format)
    {
        var value = PropertyOf(type, attribute).GetValue(view);

        // The items of an assignment are a set, and are read kind by kind.
        if (attribute.Name == "items" && value is IEnumerable<SelectValue> items)
            return $"items: [{string.Join(", ", items.Select(item => Of(item)).Order(StringComparer.Ordinal))}]";

        // An absent name or relation type is written as '', and reads back so.
        return $"{attribute.Name}: {Of(attribute.Name is "name" or "relation_type" ? value ?? "" : value, format)}";
    }

    private static PropertyInfo PropertyOf(Type type, AttributeDefinition attribute) =>
        type.GetProperty(Pascal(attribute.Name)) ?? type.GetProperty(Pascal(attribute.Name) + "_")!;

    private static string Pascal(string name) =>
        string.Concat(name.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
}
