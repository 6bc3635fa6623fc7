using StepModules.Part21;

namespace StepModules.Tests.Editing;

/// <summary>
/// What the own styles of an item say, read from raw records alone, so as not to share the library's view.
/// </summary>
internal static class StyleFacts
{
    public static Dictionary<string, string> Of(StepDocument document, long item)
    {
        Dictionary<string, string> facts = [];
        var styled = document.Instances.Select(one => one.Parts[0])
            .Where(part =>
                part.Name.EndsWith("STYLED_ITEM", StringComparison.Ordinal) && part.Parameters[2].Reference == item);
        foreach (var part in styled)
            Read(part.Parameters[1], "");
        return facts;

        void Read(Parameter value, string side)
        {
            if (value.Kind == ParameterKind.List)
                value.Items.ToList().ForEach(member => Read(member, side));
            if (value.Kind != ParameterKind.Reference)
                return;
            if (document.Find(value.Reference)?.Parts[0] is not { Parameters: var values } part)
            {
                facts[$"{side} member {value}"] = "kept";
                return;
            }

            switch (part.Name)
            {
                case "SURFACE_STYLE_USAGE":
                    side = values[0].Text;
                    break;
                case "SURFACE_SIDE_STYLE" or "FILL_AREA_STYLE" or "FILL_AREA_STYLE_COLOUR" when values[0].Text != "":
                    facts[$"{side} {(part.Name[0] == 'S' ? "name" : "fill name " + part.Name.Length)}"] =
                        $"{values[0]}";
                    break;
                case "COLOUR_RGB":
                    facts.TryAdd($"{side} colour", string.Join(',', values.Skip(1)));
                    return;
                case "SURFACE_STYLE_RENDERING" or "SURFACE_STYLE_RENDERING_WITH_PROPERTIES":
                    if (values[0].Text != "NORMAL_SHADING")
                        facts[$"{side} shading"] = $"{values[0]}";
                    break;
                case "SURFACE_STYLE_TRANSPARENT":
                    facts[$"{side} transparency"] = $"{values[0]}";
                    return;
                case "SURFACE_STYLE_REFLECTANCE_AMBIENT" or "SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE_SPECULAR":
                    facts[$"{side} reflectance"] = $"{values[0]}";
                    return;
                case "SURFACE_STYLE_BOUNDARY":
                    facts[$"{side} wireframe"] = $"{values[0]}";
                    return;
                case "FILL_AREA_STYLE_HATCHING" or "POINT_STYLE" or "PRE_DEFINED_SURFACE_SIDE_STYLE":
                    facts[$"{side} {part.Name}"] = $"{values[0]}";
                    return;
                case "CURVE_STYLE":
                    facts["line style"] = string.Join(',', values.Take(3));
                    Read(values[3], "line");
                    return;
            }

            values.ToList().ForEach(member => Read(member, side));
        }
    }
}
