namespace StepModules.Cli.Tests;

public class TerminalPictureTests
{
    [Fact]
    public void The_picture_in_the_readme_is_what_the_tool_prints()
    {
        var (path, sample) = (Repository.PathOf("docs/terminal.svg"), Repository.PathOf("tests/samples/assembly.step"));
        string Session(params string[] command)
        {
            using var input = File.OpenRead(sample);
            var output = new Cli { OnTerminal = true, Width = 100, Input = input }.Call([.. command, "-"]).Succeeded();
            return $"\e[1m$ stepmodules {string.Join(' ', command)} - < assembly.step\e[0m\n{output.Output}";
        }

        var picture = TerminalPicture.Of(Session("tree") + Session("colour", "list"));

        if (Environment.GetEnvironmentVariable("UPDATE_PICTURE") == "1")
            File.WriteAllText(path, picture);
        picture.Should().Contain("left block").And.Contain("fill=\"#3366CC\"");
        File.ReadAllText(path).Should().Be(picture, "a run with UPDATE_PICTURE=1 rewrites it");
    }
}
