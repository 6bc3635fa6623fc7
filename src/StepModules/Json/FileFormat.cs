namespace StepModules.Json;

/// <summary>The two members that say what a JSON file holds.</summary>
internal static class FileFormat
{
    public const string Document = "step-document";
    public const string Arm = "step-arm";
    public const int Version = 1;

    /// <summary>Reads the root object but for its data sections, which go to the caller as they come.</summary>
    /// <returns>The format.</returns>
    public static string Read(JsonSource source, Action<JsonItem> readData)
    {
        var root = source.Root.Expect(source.Root.IsObject, "an object with \"format\" and \"version\"");
        foreach (var member in source.Members(root))
        {
            root.Add(member);
            if (member.Name == "data")
                readData(member);
            else
                source.Fill(member);

            if (member.Name == "format")
                member.Expect(member.AsString() is Document or Arm, $"\"{Document}\" or \"{Arm}\"");
            else if (member.Name == "version")
                CheckVersion(member);
        }

        var format = root["format"]
            ?? throw root.Error("\"format\" is missing, so this is not the JSON of a STEP file");
        root.Required("version");
        return format.AsString();
    }

    private static void CheckVersion(JsonItem version)
    {
        if (version.Expect(version.AsInteger() >= 1, "a version from 1").AsInteger() is > Version and var newer)
        {
            throw version.Error(FormattableString.Invariant(
                $"format version {newer} is newer than {Version}, the last that is known here; update StepModules"));
        }
    }
}
