using System.Text;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// The one rule for C# names. An EXPRESS name becomes PascalCase; while the result is reserved or taken in its scope,
/// <c>_</c> is appended. PascalCase has no underscores and no keywords, so a name without a clash never changes.
/// </summary>
internal sealed class NameScope(IEnumerable<string> reserved, StringComparer? comparer = null)
{
    private readonly HashSet<string> taken = new(reserved, comparer ?? StringComparer.Ordinal);

    /// <summary>
    /// Drops underscores and starts each word with a capital. The rest of a word is kept, unless the whole name is in
    /// capitals: <c>axis2_placement_3d</c>, <c>IfcWall</c> and <c>NOT_DEFINED</c> give <c>Axis2Placement3d</c>,
    /// <c>IfcWall</c> and <c>NotDefined</c>.
    /// </summary>
    public static string Pascal(string name)
    {
        var text = name.Any(char.IsLower) ? name : name.ToLowerInvariant();
        var result = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != '_')
                result.Append(i == 0 || text[i - 1] == '_' ? char.ToUpperInvariant(text[i]) : text[i]);
        }
        return result.ToString();
    }

    public void Reserve(string name) => taken.Add(name);

    /// <summary>Takes a C# name, with as many underscores appended as make it free.</summary>
    public string Claim(string name)
    {
        while (!taken.Add(name))
            name += "_";
        return name;
    }
}
