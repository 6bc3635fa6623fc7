using System.Collections;
using System.Globalization;
using StepModules.Arm;
using StepModules.Express;

namespace StepModules.Tests.Mapping;

/// <summary>
/// Spells out an ARM object and all that it refers to, by its public properties, so that two can be compared.
/// </summary>
internal static class ArmText
{
    public static IReadOnlyList<(EntityDefinition Entity, Type Class)> Entities { get; } =
    [
        .. Schemas.All.Schemas.Where(schema => schema.IsArm).SelectMany(schema => schema.Entities)
            .Select(entity =>
                (entity, typeof(Layer).Assembly.GetType("StepModules.Arm." + Pascal(entity.Name), true)!)),
    ];

    public static ArmObject? As(object owner, Type type) => (ArmObject?)owner.GetType().GetMethod("As")!
        .MakeGenericMethod(type).Invoke(owner, null);

    public static string Of(object? value, string format = "R") => value switch
    {
        null => "null",
        string text => $"'{text}'",
        double number =>
            (format == "R" ? number : Math.Round(number, 12) + 0.0).ToString(format, CultureInfo.InvariantCulture),
        MeasureValue measure => $"{measure.TypeName}({Of((object?)measure.Number ?? measure.Text)})",

        // The axes of a placement are computed on reading.
        ArmObject arm => Parts(arm, arm is AxisPlacement ? "G12" : format),
        IEnumerable members => $"[{string.Join(", ", members.Cast<object>().Select(member => Of(member, format)))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    public static void CopyAttributes(ArmObject from, ArmObject to)
    {
        foreach (var (entity, type) in Entities.Where(known => As(from, known.Class) is not null))
        {
            foreach (var attribute in entity.Attributes.Where(own => own.IsExplicit && own.Owner == entity))
            {
                var property = type.GetProperty(Pascal(attribute.Name))!;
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

    private static string Parts(ArmObject arm, string format) => string.Concat(
        from known in Entities
        let view = As(arm, known.Class)
        where view is not null
        let attributes = known.Entity.Attributes
            .Where(attribute => attribute.IsExplicit && attribute.Owner == known.Entity)
            .Select(attribute => Attribute(view, known.Class, attribute, format))
        select $"{known.Entity.Name}({string.Join(", ", attributes)})");

    private static string Attribute(ArmObject view, Type type, AttributeDefinition attribute, string format)
    {
        var value = type.GetProperty(Pascal(attribute.Name))!.GetValue(view);

        // An absent name or relation type is written as '', and reads back so.
        return $"{attribute.Name}: {Of(attribute.Name is "name" or "relation_type" ? value ?? "" : value, format)}";
    }

    private static string Pascal(string name) =>
        string.Concat(name.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
}
