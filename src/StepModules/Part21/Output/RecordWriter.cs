using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace StepModules.Part21;

/// <summary>Writes values as strict ISO 10303-21, a character for each byte.</summary>
/// <param name="output">Where the text goes.</param>
/// <param name="rawStrings">Strings to be spelt as the file had them, because their code page is uncertain.</param>
internal readonly struct RecordWriter(StringBuilder output, Dictionary<string, string>? rawStrings = null)
{
    public StringBuilder Write(long number, Record record)
    {
        output.Append('#').Append(number.ToString(CultureInfo.InvariantCulture)).Append('=');
        var isComplex = record.IsComplex || record.Parts.Length > 1;
        output.Append(isComplex ? "(" : "");
        foreach (var part in record.Parts)
            Write(part);
        return output.Append(isComplex ? ");" : ";");
    }

    public StringBuilder Write(RecordPart part)
    {
        output.Append(part.Name);
        return Write(part.ParameterArray);
    }

    public StringBuilder Write(Parameter value) => value.Kind switch
    {
        ParameterKind.Missing => output.Append('$'),
        ParameterKind.Derived => output.Append('*'),
        ParameterKind.Integer => output.Append(value.Integer.ToString(CultureInfo.InvariantCulture)),
        ParameterKind.Real => output.Append(Reals.Format(value.Real)),
        ParameterKind.String => WriteString(value.Text),
        ParameterKind.Enumeration => output.Append('.').Append(value.Text).Append('.'),
        ParameterKind.Binary => WriteBinary(value.Text),
        ParameterKind.Reference => output.Append('#').Append(value.Reference.ToString(CultureInfo.InvariantCulture)),
        ParameterKind.List => Write(value.ItemArray),
        ParameterKind.Typed => Write(RecordPart.Of(value.Text, [value.Inner])),
        _ => output.Append(value.Text),
    };

    private StringBuilder Write(Parameter[] items)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        output.Append('(');
        for (var i = 0; i < items.Length; i++)
        {
            if (i > 0)
                output.Append(',');
            Write(items[i]);
        }

        return output.Append(')');
    }

    private StringBuilder WriteString(string text)
    {
        if (rawStrings is not null && rawStrings.TryGetValue(text, out var spelling))
            return output.Append(spelling);
        Escapes.Write(output, text);
        return output;
    }

    private StringBuilder WriteBinary(string bits)
    {
        var unused = -bits.Length & 3;
        output.Append('"').Append((char)('0' + unused));
        var digit = 0;
        for (var i = 0; i < bits.Length; i++)
        {
            digit = (digit * 2) + (bits[i] - '0');
            if ((unused + i) % 4 != 3)
                continue;
            output.Append("0123456789ABCDEF"[digit]);
            digit = 0;
        }

        return output.Append('"');
    }
}
