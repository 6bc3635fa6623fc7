namespace StepModules.Part21;

// What a conversion to or from another format needs beyond the rows.
internal sealed partial class ExchangeFile
{
    public static ExchangeFile Of(FileBytes text, Loading loading) => new(new Source(text, null, null), loading);

    public FileOutline ReadOutline() => new(_source.Text, _layout, BorrowParser(out _));
}
