using System.ComponentModel;
using StepModules.Express;
using StepModules.Validation;

namespace StepModules;

/// <summary>
/// One rule that validation checks, which a test can also run by itself:
/// <c>MimRules.ColourRgb.Wr2.Check(colour).Outcome</c>.
/// </summary>
public sealed partial class ValidationRule
{
    private readonly NamedType? _owner;
    private readonly RuleDefinition? _where;
    private readonly UniqueRule? _unique;

    internal ValidationRule(string kind, string meaning, Impact impact) =>
        (Name, Label, Text, Description, Impact) = (kind, kind, meaning, meaning, impact);

    private ValidationRule(string ownerName, NamedType? owner, RuleDefinition rule)
        : this(rule.Label, rule.Expression ?? rule.Fault ?? rule.Label, rule.Impact)
    {
        (Name, _owner, _where) = (FaultNames.Of(ownerName, Label), owner, rule);
        Description = rule.MessageTemplate ?? Text;
    }

    private ValidationRule(EntityDefinition owner, UniqueRule rule)
        : this(rule.Label, "UNIQUE " + string.Join(", ", rule.Attributes.Select(one => one.Name)), rule.Impact)
    {
        (Name, _owner, _unique) = (FaultNames.Of(owner.Name, Label), owner, rule);
        Description = rule.MessageTemplate ?? Text;
    }

    /// <summary>As <see cref="Finding.Rule"/>, such as <c>colour_rgb.wr2</c> or <c>missing-value</c>.</summary>
    public string Name { get; }

    /// <summary>The label in lower case, such as <c>wr2</c>. A kind of fault has its name.</summary>
    public string Label { get; }

    /// <summary>The rule in EXPRESS, cut after 400 characters. A kind of fault has its description.</summary>
    public string Text { get; }

    /// <summary>What a failure says, with expressions in braces; without a message, the <see cref="Text"/>.</summary>
    public string Description { get; }

    /// <summary>The impact that its schema states. A kind of fault has its usual one.</summary>
    public Impact Impact { get; }

    /// <summary>The rules of an entity and its supertypes, and the global rules on each of its instances.</summary>
    /// <param name="schemas">Those that the class was generated from; null for the built-in modules.</param>
    /// <exception cref="ArgumentException">The class is not of these schemas.</exception>
    public static IReadOnlyList<ValidationRule> Of<T>(SchemaSet? schemas = null)
        where T : StepEntity
    {
        var set = StepDocument.EffectiveSchemas(schemas);
        var makeup = set.Catalog.EntityOfView(typeof(T))?.Makeup ?? throw new ArgumentException(
            $"{typeof(T).Name} is no entity of these schemas; pass the Schemas.All that it was generated with.",
            nameof(schemas));
        return
        [
            .. makeup.Entities.SelectMany(DeclaredBy),
            .. set.Schemas.SelectMany(GlobalIn).Where(rule => rule._where!.ForEach is { } entity && makeup.Is(entity)),
        ];
    }

    /// <summary>The labelled rules and the kinds of fault whose names match a pattern.</summary>
    /// <param name="pattern">A name in any letter case, in which <c>*</c> stands for anything.</param>
    /// <param name="schemas">Null for the built-in modules.</param>
    /// <exception cref="KeyNotFoundException">Nothing matches. The message gives the nearest name.</exception>
    public static IReadOnlyList<ValidationRule> Find(string pattern, SchemaSet? schemas = null)
    {
        var patterns = new NamePatterns([pattern ?? throw new ArgumentNullException(nameof(pattern))]);
        var all = AllIn(StepDocument.EffectiveSchemas(schemas)).ToList();
        if (all.FindAll(rule => patterns.Match(rule.Name)) is [_, ..] found)
            return found;
        throw new KeyNotFoundException(NoSuchRule(pattern, all));
    }

    /// <summary>A rule that a schema declares. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ValidationRule Declared(SchemaDefinition schema, string name)
    {
        var candidates = schema.FindDeclaration(name.Split('.')[0]) is { } owner ? DeclaredBy(owner) : GlobalIn(schema);
        return candidates.First(rule => rule.Name == name);
    }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal static IEnumerable<ValidationRule> AllIn(SchemaSet schemas) => schemas.Schemas
        .SelectMany(schema => schema.Declarations.SelectMany(DeclaredBy).Concat(GlobalIn(schema))).Concat(Checks.All);

    internal static string NoSuchRule(string pattern, IEnumerable<ValidationRule> known)
    {
        var names = known.SelectMany(rule => new[] { rule.Name, rule.Name.Split('.')[0] + ".*" });
        var nearest = Spelling.Nearest(pattern, names)?.Name;
        return $"no rule is named '{pattern}'{(nearest is null ? "" : $"; did you mean {nearest}?")}";
    }

    private static IEnumerable<ValidationRule> DeclaredBy(NamedType owner) =>
        owner.Rules.Select(rule => new ValidationRule(owner.Name, owner, rule)).Concat(
            owner is EntityDefinition entity
                ? entity.UniqueRules.Select(rule => new ValidationRule(entity, rule))
                : []);

    private static IEnumerable<ValidationRule> GlobalIn(SchemaDefinition schema) => schema.Rules.SelectMany(
        global => global.Rules, (global, rule) => new ValidationRule(global.Name, rule.ForEach, rule));
}
