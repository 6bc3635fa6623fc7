using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>Checks the header, as it would be saved, against the header schema of ISO 10303-21.</summary>
internal static class HeaderChecker
{
    private static readonly (string Name, Field[] Fields)[] Required =
    [
        ("FILE_DESCRIPTION", [new("description", IsList: true), new("implementation_level")]),
        ("FILE_NAME",
        [
            new("name"), new("time_stamp"), new("author", IsList: true), new("organization", IsList: true),
            new("preprocessor_version"), new("originating_system"), new("authorization"),
        ]),
        ("FILE_SCHEMA", [new("schema_identifiers", IsList: true, Width: 1024)]),
    ];

    public static void Check(ExchangeFile file, ReportBuilder report)
    {
        var loaded = file.Header.Entities.Select(entity => entity.Name).ToList();
        var changed = file.Header.Changed.Select(change => change.Part).ToList();
        var latest = -1;
        foreach (var (name, fields) in Required)
        {
            var index = loaded.IndexOf(name);
            var entity = changed.Find(part => part.Name == name) ?? (index < 0 ? null : file.Header.Entities[index]);
            var fault = entity is null ? "is missing"
                : loaded.LastIndexOf(name) != index ? "is given twice"
                : index >= 0 && index < latest ? $"comes before {loaded[latest]}, but must follow it"
                : FaultOf(entity.ParameterArray, fields);
            latest = Math.Max(latest, index);
            if (fault is not null)
            {
                report.AddAt(
                    new(FaultNames.Header, $"{name} {fault}", Severity.Warning) { Topic = name },
                    index < 0 ? null : file.PositionOfHeaderEntity(index));
            }
        }
    }

    private static string? FaultOf(Parameter[] values, Field[] fields) => values.Length == fields.Length
        ? fields.Select((field, i) => field.FaultOf(values[i])).FirstOrDefault(fault => fault is not null)
        : $"has {Wording.Count(values.Length, "parameter")}, but must have {Wording.Number(fields.Length)}";

    private sealed record Field(string Name, bool IsList = false, int Width = 256)
    {
        private string Expected => IsList ? "a list of at least one string" : "a string";

        public string? FaultOf(Parameter value)
        {
            var texts = !IsList ? [value] : value.Kind == ParameterKind.List ? value.ItemArray : [];
            if (texts.Length == 0 || Array.Exists(texts, text => text.Kind != ParameterKind.String))
                return $"has {value} as its {Name}, which must be {Expected}";

            var longest = texts.Max(text => CodePoints.Count(text.Text));
            return longest > Width
                ? $"has {Wording.Count(longest, "character")} in its {Name}, but may have {Wording.Number(Width)}"
                : null;
        }
    }
}
