using StepModules.Generator;

namespace StepModules.Compiler.Tests;

/// <summary>Calls <c>stepmodules-gen</c> in this process.</summary>
internal static class GeneratorTool
{
    public static (int Status, string Text) Run(params string[] arguments)
    {
        using var output = new StringWriter();
        return (Commands.Run(arguments, output, output), output.ToString());
    }
}
