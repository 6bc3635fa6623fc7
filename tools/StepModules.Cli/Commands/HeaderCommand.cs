using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;
using StepModules.Part21;

namespace StepModules.Cli.Commands;

internal static class HeaderCommand
{
    private const string TimeStamp = "--time-stamp";

    private static readonly Field[] Fields =
    [
        new("--name", "name", "The name that the file gives itself.",
            header => [header.Name], (header, text) => header.Name = text),
        new("--description", "description", "A line about the content.", header => header.Description),
        new(TimeStamp, "timeStamp", "When it was made: as 2026-05-31T14:00:00, or now.",
            header => [header.TimeStamp], (header, text) => header.TimeStamp = text),
        new("--author", "authors", "Who made the file.", header => header.Authors),
        new("--organization", "organizations", "An author's organization.", header => header.Organizations),
        new("--preprocessor-version", "preprocessorVersion", "The software that wrote the file.",
            header => [header.PreprocessorVersion], (header, text) => header.PreprocessorVersion = text),
        new("--originating-system", "originatingSystem", "The system that the data came from.",
            header => [header.OriginatingSystem], (header, text) => header.OriginatingSystem = text),
        new("--authorization", "authorization", "Who approved sending the file.",
            header => [header.Authorization], (header, text) => header.Authorization = text),
    ];

    public static IEnumerable<(string Key, Func<StepHeader, IList<string>> Get, bool IsList)> JsonFields =>
        Fields.Select(field => (field.Key, field.Get, field.IsList));

    public static Command Create(Terminal terminal) =>
        new Verb("header", "List and change the header: name, description, time stamp and authors.")
        {
            List(terminal),
            Set(terminal),
        };

    private static ReadingVerb List(Terminal terminal) =>
        new ReadingVerb("list", "Show the header's fields.", "header list bracket.step").Lists(
            terminal,
            json => json.WriteHeaderFields(JsonFields),
            text => text.ShowHeaderFields(Fields.Select(field => (field.Option[2..], field.Get))));

    private static EditingVerb Set(Terminal terminal)
    {
        var verb = new EditingVerb(
            "set",
            "Set the fields that are given, and keep the others.",
            "header set bracket.step --name stand.step --author \"Design office\" --time-stamp now -o out.step");
        foreach (var field in Fields)
        {
            verb.Add(field.IsList
                ? NewOption.Texts(field.Option, "TEXT", $"{field.Help} Repeat the option for more.")
                : NewOption.Text(field.Option, "TEXT", field.Help));
        }

        return verb.Edits(terminal, call =>
        {
            var given = Fields.Where(field => call.Has(field.Option))
                .Select(field => (field, texts: TextsOf(call, field))).ToList();
            if (given.Count == 0)
                throw Mistakes.Of(call, "give a field to set, such as --name");

            return document =>
            {
                given.ForEach(one => one.field.Set(document.Header, one.texts));
                return Wording.Count(given.Count, "header field");
            };
        });
    }

    private static string[] TextsOf(ParseResult call, Field field) =>
        field.Option == TimeStamp ? [DateValues.TimeStamp(call, TimeStamp)] : call.Texts(field.Option);

    /// <summary>A field without a setter is a list, which is changed in place.</summary>
    private sealed record Field(
        string Option,
        string Key,
        string Help,
        Func<StepHeader, IList<string>> Get,
        Action<StepHeader, string>? SetText = null)
    {
        public bool IsList => SetText is null;

        public void Set(StepHeader header, string[] texts)
        {
            if (SetText is not null)
            {
                SetText(header, texts[0]);
                return;
            }

            Get(header).Clear();
            Array.ForEach(texts, Get(header).Add);
        }
    }
}
