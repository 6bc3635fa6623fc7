using System.Globalization;
using System.Text;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>
/// Tells findings apart by what a re-export keeps: the rule, the parts' names and the values of the instance, but no
/// instance number, line or wording. Baselines store these, so a change here needs a new version of their format.
/// </summary>
internal static class Fingerprints
{
    private const ulong FnvBasis = 14695981039346656037, FnvPrime = 1099511628211;

    public static string Of(string rule, ModelLevel model, string identity)
    {
        var hash = FnvBasis;
        foreach (var part in Encoding.UTF8.GetBytes($"{rule}\n{model}\n{identity}"))
            hash = unchecked((hash ^ part) * FnvPrime);
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    /// <summary>An instance's entities and values, without its references.</summary>
    public static string ContentOf(StepInstance instance)
    {
        var text = new StringBuilder(instance.TypeName);
        foreach (var part in instance.Record.Parts)
            Append(part.ParameterArray, text);
        return text.ToString();
    }

    private static void Append(Parameter[] parameters, StringBuilder text)
    {
        foreach (var parameter in parameters)
        {
            if (parameter.Kind == ParameterKind.List)
                Append(parameter.ItemArray, text);
            else if (parameter.Kind == ParameterKind.Typed)
                Append([parameter.Inner], text.Append(',').Append(parameter.Text));
            else if (parameter.Kind != ParameterKind.Reference)
                text.Append(',').Append(parameter.ToString());
        }
    }
}
