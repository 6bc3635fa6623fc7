using System.CommandLine;

namespace StepModules.Cli.Commands;

/// <summary>Declares options. Their values stay text, so that a command can say what is wrong with one.</summary>
internal static class NewOption
{
    public static Option<bool> Flag(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Text(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    /// <summary>An option that may be repeated.</summary>
    public static Option<string[]> Texts(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option Required(this Option option)
    {
        option.Required = true;
        return option;
    }
}
