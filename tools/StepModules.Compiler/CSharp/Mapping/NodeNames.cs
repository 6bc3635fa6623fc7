using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Mapping;

/// <summary>Names the variables of one generated method after what they hold.</summary>
internal sealed class NodeNames
{
    private readonly HashSet<string> taken = [];

    /// <summary>What a hop arrives at, in PascalCase.</summary>
    public static string Stem(Hop hop) => NameScope.Pascal(
        hop.TypeTests.Any(group => group.Count > 1) || hop.Type is not Symbol type ? hop.Attribute!.Name : type.Name);

    // "the" keeps a variable apart from C#'s keywords and the method's parameters.
    public string Claim(Hop hop) =>
        Claim("the" + (hop.Move is Move.Attribute or Move.Member ? NameScope.Pascal(hop.Attribute!.Name) : Stem(hop)));

    public string Claim(string stem)
    {
        var name = stem;
        for (var count = 2; !taken.Add(name); count++)
            name = stem + Escape.Literal(count);
        return name;
    }
}
