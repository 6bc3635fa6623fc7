using System.Diagnostics;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Saving;

public sealed class LinkTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [LinuxTheory]
    [InlineData("short/link.step")]
    [InlineData("short/../x.step")]
    public void Dots_go_up_from_where_a_link_has_led(string path)
    {
        Shell("mkdir -p real/sub; ln -s real/sub short; ln -s ../x.step real/sub/link.step; echo other >x.step");
        File.WriteAllBytes(_folder.PathOf("real/x.step"), Files.Bracket);

        Edit(path);

        File.ReadAllText(_folder.PathOf("real/x.step")).Should().Contain("Milled");
        Shell("cat x.step; readlink real/sub/link.step").Should().Be("other\n../x.step\n");
    }

    [LinuxFact]
    public void A_circle_of_links_is_an_error()
    {
        Shell("ln -s a b; ln -s b a");

        Assert.Throws<IOException>(() => new StepDocument().Save(_folder.PathOf("a")))
            .Message.Should().Contain("links");
    }

    [LinuxFact]
    public void Owner_group_and_mode_are_kept_and_a_hard_link_is_warned_of()
    {
        File.WriteAllBytes(_folder.PathOf("x.step"), Files.Bracket);

        // Only root may give a file away; anyone else still has the mode and the link to check.
        var before = Shell("chown 12345:54321 x.step; chmod 2764 x.step; ln x.step twin; stat -c '%u %g %a' x.step");
        var document = Edit("x.step");

        Shell("stat -c '%u %g %a' x.step").Should().Be(before).And.EndWith("764\n");
        document.Warnings.Select(warning => warning.Code).Should().Equal("hard-link");
        File.ReadAllBytes(_folder.PathOf("twin")).Should().Equal(Files.Bracket);
    }

    [AttributesFact]
    public void Extended_attributes_are_kept()
    {
        File.WriteAllBytes(_folder.PathOf("x.step"), Files.Bracket);
        Shell("setfattr -n user.vault -v released x.step");

        Edit("x.step");

        Shell("getfattr --only-values -n user.vault x.step").Should().Be("released");
    }

    private StepDocument Edit(string path)
    {
        var document = StepDocument.Load(_folder.PathOf(path));
        document.RenameLayer("Machined", "Milled");
        document.Save(_folder.PathOf(path));
        return document;
    }

    private string Shell(string script)
    {
        using var shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", script])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        return shell.StandardOutput.ReadToEnd();
    }

    private sealed class AttributesFactAttribute : FactAttribute
    {
        public AttributesFactAttribute() => Skip =
            OperatingSystem.IsLinux() && (Repository.IsCi || File.Exists("/usr/bin/setfattr"))
                ? null
                : "Needs Linux and attr.";
    }
}
