using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using StepModules.Arm;
using StepModules.Json;

namespace StepModules.Package.Tests;

public class UnloadingTests
{
    [Fact]
    public void A_host_can_unload_the_library_after_using_it()
    {
        using var folder = new TemporaryFolder();

        var context = UseAndUnload(folder.Root);

        for (var attempt = 0; context.IsAlive && attempt < 100; attempt++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Thread.Sleep(attempt);
        }
        context.IsAlive.Should().BeFalse("nothing outside the context may keep hold of the library");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseAndUnload(string folder)
    {
        var context = new AssemblyLoadContext("add-in", isCollectible: true);
        context.LoadFromAssemblyPath(typeof(StepDocument).Assembly.Location);
        var work = context.LoadFromAssemblyPath(typeof(UnloadingTests).Assembly.Location)
            .GetType(typeof(UnloadingTests).FullName)
            .GetMethod(nameof(Work), BindingFlags.NonPublic | BindingFlags.Static)
            .CreateDelegate<Action<string>>();

        work(folder);

        context.Unload();
        return new(context, trackResurrection: true);
    }

    // Runs in the context. Only values of the framework's types reach the assertions, whose caches would pin others.
    private static void Work(string folder)
    {
        typeof(StepDocument).Assembly.IsCollectible.Should().BeTrue();
        var path = Path.Combine(folder, "large.step");
        WriteLargeFile(path);

        var document = StepDocument.Load(path);
        var face = document.All<RepresentationItem>().First(item => item.Name == "top");
        face.SetColour(Rgb.Parse("#FF8000"));
        document.AddToLayer("Painted", face);
        document.Validate().IsValid.Should().BeTrue();
        document.Save(path);
        StepJson.Save(StepDocument.Load(Repository.Case("bracket.step")), path + ".json");
        StepJson.Load(path + ".json").All<Layer>().Single().Id.Should().Be("Machined");

        StepDocument.Load(path).All<Layer>().Select(layer => layer.Id).ToList().Should().Equal("Machined", "Painted");
    }

    // Large enough for loading and validation to use other threads, which outlive the context.
    private static void WriteLargeFile(string path)
    {
        var name = new string('x', 2000);
        var filler = string.Concat(Enumerable.Range(1000, 5000).Select(n => $"#{n}=COLOUR_RGB('{name}',0.,0.,1.);\n"));
        var text = File.ReadAllText(Repository.Case("bracket.step"));
        File.WriteAllText(path, text.Insert(text.LastIndexOf("ENDSEC;", StringComparison.Ordinal), filler));
    }
}
