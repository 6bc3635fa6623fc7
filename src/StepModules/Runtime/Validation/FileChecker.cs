using StepModules.Documents;
using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>
/// Checks what the index shows without decoding: names of entities, once for each type of record, repeated numbers and
/// overlong strings.
/// </summary>
internal sealed class FileChecker(InstanceStore store, ReportBuilder report)
{
    private const int LongestString = 32769;

    // A name with at most one wrong letter in so many, and two in all, is taken for a slip rather than for an entity
    // of some other schema.
    private const int LettersPerSlip = 5;
    private const int MostSlips = 2;

    // Past so many unknown names the file is of another schema, and looking for near ones would only take time.
    private const int MostSuggestions = 100;

    private readonly ExchangeFile _file = store.File;
    private readonly Dictionary<string, Fault> _unknown = [];

    /// <summary>Whether the schemas claim to declare all that a file may hold.</summary>
    private bool IsWholeProtocol { get; } =
        store.Schemas.IsProtocol || !store.Schemas.Schemas.Any(one => one.IsBuiltIn);

    public void Check()
    {
        if (!store.Document.IsNew)
            HeaderChecker.Check(_file, report);
        CheckRepeatedNumbers();

        var types = Enumerable.Range(0, _file.Types.Count);
        var hasRules = store.RowCount > _file.Count
            || types.Any(type => store.LayoutOfType(type).Makeup.Entities.Any(entity => !entity.IsForeign));
        if (!hasRules && !store.Document.IsNew)
            report.AddAt(NoRules(), null);
        foreach (var type in types)
        {
            foreach (var fault in FaultsOf(store.LayoutOfType(type), hasRules))
                AddForAll(type, fault);
        }

        foreach (var (row, length) in _file.StringsLongerThan(LongestString))
        {
            var message = $"a string has {Wording.Number(length)} bytes, but may have {Wording.Number(LongestString)}";
            if (store.LiveAt(row) is { IsTouched: false } instance)
                report.Add(new(FaultNames.LongString, message, Severity.Warning), instance, ModelLevel.Mim);
        }
    }

    private static bool IsAscending(string[] names) =>
        names.Skip(1).Where((name, i) => string.CompareOrdinal(names[i], name) >= 0).FirstOrDefault() is null;

    private static Fault OfOtherProtocol(string name) =>
        new(FaultNames.UnknownEntity, $"{name} is no entity of this protocol", Severity.Warning) { Topic = name };

    private Fault NoRules()
    {
        var named = _file.Header.Schemas is [_, ..] schemas ? $"; its schema is {Wording.List(schemas, "and")}" : "";
        var reason = _file.Count == 0 ? "it has no instances" : $"no schema here declares any of its entities{named}";
        return new(FaultNames.NoRules, $"no rule applied to this file, since {reason}", Severity.Warning);
    }

    private void CheckRepeatedNumbers()
    {
        foreach (var row in _file.DuplicateRows)
        {
            var number = _file.NumberAt(row);
            var first = _file.RowOf(number);
            var line = Wording.Number(_file.PositionOf(first).Line);
            var message = $"#{Wording.Number(number)} is defined again; references mean the one on line {line}";
            var isCopy = TextOf(row) == TextOf(first);
            report.Add(new(FaultNames.DuplicateInstance, message) { Impact = isCopy ? Impact.Conformance : null }, row);
        }

        string TextOf(int row) => string.Concat(_file.Read(row).Parts.Select(part => part.ToString()));
    }

    private IEnumerable<Fault> FaultsOf(RecordLayout layout, bool hasRules)
    {
        for (var part = 0; part < layout.Parts.Length; part++)
        {
            var (entity, name) = (layout.Parts[part], layout.Names[part]);
            if (entity.IsUnknown && name.Length > 0)
                yield return _unknown.GetValueOrDefault(name) ?? (_unknown[name] = Unknown(name, hasRules));
            else if (store.Schemas.IsProtocol && (entity.IsForeign || entity.Schema.IsBuiltIn) && name.Length > 0)
                yield return OfOtherProtocol(name);
        }

        // Short names may stand in the order of the long ones.
        if (layout.IsComplex && !IsAscending(layout.Names)
            && !IsAscending(Array.ConvertAll(layout.Parts, entity => entity.Name.ToUpperInvariant())))
        {
            var names = string.Join(" ", layout.Names);
            var message = $"the parts {names} must be in alphabetical order, each once";
            yield return new(FaultNames.PartOrder, message, Severity.Warning) { Topic = names };
        }
    }

    private Fault Unknown(string name, bool hasRules)
    {
        // ISO 10303-21 lets a file have entities of its own, whose names begin with !.
        var isUserDefined = name[0] == '!';
        var nearest = isUserDefined || !hasRules || _unknown.Count >= MostSuggestions
            ? null
            : Spelling.Nearest(name, store.Schemas.Catalog.Names);
        var advice = nearest is { } near ? $"; did you mean {near.Name}?" : "";
        return new(
            FaultNames.UnknownEntity,
            $"{name} is no known entity, so its attributes are not checked{advice}",
            IsWholeProtocol && !isUserDefined ? Severity.Error : Severity.Warning)
        {
            Topic = name,
            Impact = nearest?.Edits <= Math.Min(MostSlips, name.Length / LettersPerSlip)
                && _file.Header.Schemas.All(IsKnown)
                ? Impact.Damage
                : null,
        };
    }

    /// <summary>Whether we know the entities of a schema that the header names.</summary>
    private bool IsKnown(string declared) => Protocols.Of(declared) is not null || store.Schemas.Schemas.Any(
        schema => string.Equals(schema.Name, declared.Split('{')[0].Trim(), StringComparison.OrdinalIgnoreCase));

    private void AddForAll(int type, Fault fault)
    {
        var rows = Array.FindAll(_file.RowsOfType(type), row =>
            !store.IsRepeat(row) && store.Existing(row) is not { IsRemoved: true }
            && report.Scope?.Contains(row) != false);
        if (rows.Length > 0)
            report.Add(fault, store.At(rows[0]), ModelLevel.Mim, rows.Length);
    }
}
