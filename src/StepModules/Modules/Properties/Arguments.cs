namespace StepModules.PartData;

internal static class Arguments
{
    /// <summary>Refuses a blank where only a text that says something can be found again.</summary>
    public static void RequireText(string text, string parameter, string what)
    {
        if (string.IsNullOrWhiteSpace(text ?? throw new ArgumentNullException(parameter)))
            throw new StepEditException($"{what} cannot be blank.");
    }
}
