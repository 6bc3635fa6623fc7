using System.Globalization;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.Iso13584ExpressionsSchemaDefinitions;
using static StepModules.Internal.MeasureSchemaDefinitions;
using static StepModules.Internal.QualifiedMeasureSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>What an item of a property says: a text, a number with or without a unit, or a truth value.</summary>
internal readonly record struct ItemValue(
    string? Text = null, double? Number = null, bool? Truth = null, string? Unit = null, bool IsWhole = false)
{
    public static ItemValue Of(StepInstance item)
    {
        if (item.Is(DescriptiveRepresentationItem))
            return new(item.Stored(DescriptiveRepresentationItem_Description).Text);
        if (item.Is(BooleanLiteral))
        {
            var truth = item.Stored(BooleanLiteral_TheValue).Logical;
            return new(Truth: truth == Logical.Unknown ? null : truth == Logical.True);
        }

        if (item.Is(LiteralNumber))
            return new(Number: item.Stored(LiteralNumber_TheValue).Number, IsWhole: item.Is(IntLiteral));

        var value = AmountOf(item);
        var unit = UnitReader.SymbolOf(item.Target(MeasureWithUnit_UnitComponent));
        return new(value.Text, value.Number, null, unit, unit is null && value.Type?.Is(CountMeasure) == true);
    }

    /// <summary>The typed value of a measure, with or without a unit.</summary>
    public static Value AmountOf(StepInstance item) => item.Stored(AmountIn(item));

    /// <summary>A copy of an item, with another number of the same type.</summary>
    public static StepInstance WithNumber(StepInstance item, double number)
    {
        var copy = item.Copy();
        copy.Store(AmountIn(item), Value.Of(number).WithType(AmountOf(item).Type));
        return copy;
    }

    public static string Format(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public string? AsText() =>
        Text ?? (Number is { } number ? Format(number) : Truth is { } truth ? (truth ? "true" : "false") : null);

    private static AttributeDefinition AmountIn(StepInstance item) =>
        item.Is(MeasureWithUnit) ? MeasureWithUnit_ValueComponent
        : item.Is(LiteralNumber) ? LiteralNumber_TheValue
        : ValueRepresentationItem_ValueComponent;
}
