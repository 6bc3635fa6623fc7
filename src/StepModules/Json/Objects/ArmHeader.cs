using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>A document's header as the ARM form gives it: by the names of its properties.</summary>
internal static class ArmHeader
{
    public static readonly (string Name, Func<StepHeader, string> Get, Action<StepHeader, string> Set)[] Texts =
    [
        ("name", h => h.Name, (h, text) => h.Name = text),
        ("timeStamp", h => h.TimeStamp, (h, text) => h.TimeStamp = text),
        ("originatingSystem", h => h.OriginatingSystem, (h, text) => h.OriginatingSystem = text),
        ("preprocessorVersion", h => h.PreprocessorVersion, (h, text) => h.PreprocessorVersion = text),
        ("authorization", h => h.Authorization, (h, text) => h.Authorization = text),
        ("implementationLevel", h => h.ImplementationLevel, (h, text) => h.ImplementationLevel = text),
    ];

    public static readonly (string Name, Func<StepHeader, IList<string>> Get)[] Lists =
    [
        ("description", h => h.Description),
        ("authors", h => h.Authors),
        ("organizations", h => h.Organizations),
        ("schemas", h => h.Schemas),
    ];

    public static void Write(Utf8JsonWriter writer, StepHeader header)
    {
        writer.WriteStartObject("header");
        foreach (var (name, get, _) in Texts)
            writer.WriteText(name, get(header) ?? "");
        foreach (var (name, get) in Lists)
        {
            writer.WriteStartArray(name);
            foreach (var text in get(header))
                writer.WriteText(text ?? "");
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }

    public static void Read(JsonItem item, StepHeader header)
    {
        item.Allow([.. Texts.Select(text => text.Name), .. Lists.Select(list => list.Name)]);
        foreach (var (name, _, set) in Texts.Where(text => item[text.Name] is not null))
            set(header, item.Required(name).AsString());
        foreach (var (name, get) in Lists.Where(list => item[list.Name] is not null))
        {
            get(header).Clear();
            foreach (var text in item.Required(name).AsArray())
                get(header).Add(text.AsString());
        }
    }
}
