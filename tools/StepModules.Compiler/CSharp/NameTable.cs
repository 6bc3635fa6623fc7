using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// What a <c>.names</c> file fixes: the C# names, enumeration numbers and conversions that were released. With one,
/// whatever it does not list goes to a namespace of its schema's own, so a new module cannot disturb a released one.
/// </summary>
internal sealed class NameTable
{
    public const string Extension = ".names";

    /// <summary>The first row, which says that the format has version 1.</summary>
    public const string FirstRow = "names\t1";

    public bool Exists { get; set; }

    /// <summary>Names that System or a CAD host has, which a new type must not take.</summary>
    public HashSet<string> Avoided { get; } = [];

    /// <summary>Where the new types of a schema go, relative to the root namespace.</summary>
    public Dictionary<SchemaSymbol, string> Namespaces { get; } = [];

    /// <summary>The property of each schema in the class Schemas.</summary>
    public Dictionary<SchemaSymbol, string> Schemas { get; } = [];

    /// <summary>The namespace of each class or enum, relative to the root, and its name.</summary>
    public Dictionary<Declaration, (string Namespace, string Name)> Types { get; } = [];

    /// <summary>
    /// By type and lower-case EXPRESS name: an attribute's property, an enumeration's item, or what follows From and
    /// As for a select's choice.
    /// </summary>
    public Dictionary<(Declaration Type, string Member), string> Members { get; } = [];

    /// <summary>The entities whose classes convert to a select's class.</summary>
    public List<(DefinedTypeSymbol Select, EntitySymbol Entity)> Conversions { get; } = [];

    public string? MemberOf(Declaration type, Symbol member) =>
        Members.TryGetValue((type, member.Name.ToLowerInvariant()), out var name) ? name : null;

    /// <summary>The C# names of some members of a type: those that were released, and free ones for the rest.</summary>
    public List<string> Claim(Declaration type, IReadOnlyList<Symbol> members, NameScope scope)
    {
        var released = members.Select(member => MemberOf(type, member)).ToList();
        released.OfType<string>().ToList().ForEach(scope.Reserve);
        return [.. members.Select((member, i) => released[i] ?? scope.Claim(NameScope.Pascal(member.Name)))];
    }
}
