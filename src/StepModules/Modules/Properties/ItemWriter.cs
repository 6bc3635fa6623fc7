using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.MeasureRepresentationMimDefinitions;
using static StepModules.Internal.MeasureSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>Makes the item that says a value in the file's protocol.</summary>
internal readonly struct ItemWriter(StepDocument document)
{
    private bool HasLiterals => document.ProtocolHas(RealRepresentationItem) == true;

    /// <summary>The value as it will be read back.</summary>
    public ItemValue AsWritten(ItemValue value) =>
        value.Truth is not null && !HasLiterals ? new(value.AsText())
        : value.Unit is { } unit ? value with { Unit = UnitWriter.Normalised(unit) }
        : value;

    public StepInstance Make(string name, ItemValue value, DefinedType? measure = null)
    {
        Mim.RepresentationItem item = value switch
        {
            { Text: { } text } => new Mim.DescriptiveRepresentationItem { Description = text },
            { Number: { } number, Unit: { } unit } => new Mim.MeasureRepresentationItem
            {
                ValueComponent = Measure(measure ?? UnitWriter.Of(document).MeasureFor(unit), number),
                UnitComponent = UnitWriter.Of(document).Make(unit),
            },
            { Number: { } number } when !HasLiterals => new Mim.ValueRepresentationItem
            {
                ValueComponent = Measure(value.IsWhole ? CountMeasure : NumericMeasure, number),
            },
            { Number: { } number, IsWhole: true } => new Mim.Properties.IntegerRepresentationItem { TheValue = number },
            { Number: { } number } => new Mim.Properties.RealRepresentationItem { TheValue = number },
            _ => new Mim.Properties.BooleanRepresentationItem { TheValue = value.Truth == true },
        };
        item.Name = name;
        return item.Instance;
    }

    private static Mim.MeasureValue Measure(DefinedType type, double number) => new(type.Conform(Value.Of(number)));
}
