using System.Globalization;
using StepModules.Validation;

namespace StepModules;

/// <summary>One thing that validation has to say.</summary>
public sealed partial class Finding
{
    internal Finding(Severity severity, string rule, string message)
    {
        Severity = severity;
        Rule = rule;
        Message = message;
    }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>Whether a receiving system would lose or misread data.</summary>
    public Impact Impact { get; internal init; }

    /// <summary>
    /// The declaring entity, type or global rule and the label, such as <c>colour_rgb.wr2</c>, or a kind of fault,
    /// such as <c>missing-value</c>. Always in lower case.
    /// </summary>
    public string Rule { get; }

    /// <summary>What is wrong, with the offending value and the part that it concerns.</summary>
    public string Message { get; }

    /// <summary>Whether it is about an instance of the file or an ARM object.</summary>
    public ModelLevel Model { get; internal init; }

    /// <summary>
    /// The number after <c>#</c>; null for the file as a whole, and for an object that is in no document.
    /// </summary>
    public long? Instance { get; internal init; }

    /// <summary>The line of the loaded file, from 1; null for what was not read from there.</summary>
    public long? Line { get; internal init; }

    /// <summary>The column on that line, from 1.</summary>
    public long? Column { get; internal init; }

    /// <summary>The document's path or name, if it has one.</summary>
    public string? FileName { get; internal init; }

    /// <summary>The name of the part or assembly that it concerns; null if there is none, or several.</summary>
    public string? Part { get; internal init; }

    /// <summary>
    /// Stays the same when instances are renumbered or reordered. Findings that differ only in their place share it.
    /// </summary>
    public string Fingerprint => StoredFingerprint ?? Fingerprints.Of(Rule, Model, Identity);

    /// <summary>What the fingerprint is made of, besides the rule.</summary>
    internal string Identity { get; init; } = "";

    /// <summary>That of a finding that was read from JSON, which does not hold the identity.</summary>
    private string? StoredFingerprint { get; init; }

    /// <summary>The finding on one line, as <c>file(line,column): error rule: message</c>.</summary>
    public override string ToString()
    {
        var place = FileName + (Line is null ? "" : FormattableString.Invariant($"({Line},{Column})"));
        var text = $"{place}{(place.Length > 0 ? ": " : "")}{Severity.ToString().ToLowerInvariant()} {Rule}: {Message}";

        // A file's strings must not break the line, or steer a terminal.
        return string.Concat(text.Select(character => char.IsControl(character) || character is '\u2028' or '\u2029'
            ? "\\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture)
            : character.ToString()));
    }
}
