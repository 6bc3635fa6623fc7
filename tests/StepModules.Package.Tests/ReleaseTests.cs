using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StepModules.Compiler;
using StepModules.Generator;

namespace StepModules.Package.Tests;

/// <summary>
/// What was written against 1.0.0, or by it, keeps working. <c>tests/released/1.0.0</c> holds some of each.
/// </summary>
public class ReleaseTests
{
    // An entity with the name of System.DateTime, a namesake that sorts first, and a supertype added to a select.
    private const string MadeUpMim = """
        SCHEMA A_made_up_mim; USE FROM Appearance_assignment_mim; USE FROM presentation_appearance_schema;
        USE FROM representation_schema (founded_item);
        TYPE any_style = SELECT BASED_ON presentation_style_select WITH (founded_item); END_TYPE;
        ENTITY moment; name : STRING; END_ENTITY;
        ENTITY stratum; name : STRING; END_ENTITY;
        END_SCHEMA;
        SCHEMA A_made_up_arm;
        ENTITY Date_time; name : STRING; END_ENTITY;
        ENTITY Layer; name : STRING; END_ENTITY;
        END_SCHEMA;
        """;

    private const string MadeUpMap = """
        MAPPING A_made_up_arm TO A_made_up_mim;
        ENTITY Date_time : moment; name : moment.name; END_ENTITY;
        ENTITY Layer : stratum; name : stratum.name; END_ENTITY;
        """;

    private static string Folder => Repository.PathOf("tests/released/1.0.0");

    private static IEnumerable<(string, string)> Program => Sources.In(Path.Combine(Folder, "Program"));

    [Fact]
    public void A_program_in_CSharp_7_3_and_the_JSON_of_the_release_work() =>
        ShouldRun(Sources.Compile("User", LanguageVersion.CSharp7_3, Program, Sources.Library), "Program", new(null));

    [Fact]
    public void So_they_do_once_modules_are_added_that_would_rename_hide_and_widen_what_was_released()
    {
        var generated = ExpressCompiler.Generate(
            [.. InputFiles.Read([Repository.PathOf("schemas")]), new("a.exp", MadeUpMim), new("a.map", MadeUpMap)],
            "StepModules");
        generated.Diagnostics.Should().BeEmpty();
        var written = Sources.In(Sources.LibraryFolder)
            .Where(file => !file.Path.StartsWith("Generated/", StringComparison.Ordinal));
        var tables = Directory.GetFiles(Repository.PathOf("schemas"), "*.tsv", SearchOption.AllDirectories)
            .Select(path => new ResourceDescription(Path.GetFileName(path), () => File.OpenRead(path), isPublic: true));
        var image = Sources.CompileLibrary(written.Concat(generated.Files.Select(file => (file.Path, file.Text))))
            .ToImage(tables);
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.PathOf("StepModules.dll"), image);
        var context = new AssemblyLoadContext(null);
        var grown = context.LoadFromAssemblyPath(folder.PathOf("StepModules.dll"));

        grown.GetExportedTypes().Select(type => type.FullName)
            .Should().Contain(["StepModules.Arm.AMadeUpArm.ArmDateTime", "StepModules.Arm.AMadeUpArm.ArmLayer"]);
        ApiListing.Shipped.Except(ApiListing.Of(grown)).Should().BeEmpty();
        ShouldRun(Sources.Compile("User", LanguageVersion.CSharp7_3, Program, MetadataReference.CreateFromImage(image)),
            "Program", context);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_module_of_the_release_works_as_that_generated_it_and_generated_anew(bool anew)
    {
        var module = Path.Combine(Folder, "Module");
        var files = Sources.In(module).ToList();
        if (anew)
        {
            var generated = ExpressCompiler.Generate(InputFiles.Read([module]), "Made");
            generated.Diagnostics.Should().BeEmpty();
            files = [files.Single(file => file.Path == "ModuleUser.cs"),
                .. generated.Files.Select(file => (file.Path, file.Text))];
        }

        ShouldRun(Sources.Compile("User", LanguageVersion.CSharp12, files, Sources.Library), "Module", new(null));
    }

    [Fact]
    public void An_extension_that_sorts_first_renumbers_no_item_and_a_lost_name_is_an_error()
    {
        SourceText[] released =
        [
            new("a.exp", "SCHEMA base; TYPE t = EXTENSIBLE ENUMERATION OF (one); END_TYPE; END_SCHEMA;"),
            new("m.exp", "SCHEMA m; USE FROM base; TYPE u = ENUMERATION BASED_ON t WITH (two); END_TYPE; END_SCHEMA;"),
        ];
        var names = new SourceText("r.names", ExpressCompiler.CompleteNames(ExpressCompiler.Check(released), null));
        var added = new SourceText(
            "c.exp", "SCHEMA c; USE FROM base; TYPE v = ENUMERATION BASED_ON t WITH (three); END_TYPE; END_SCHEMA;");

        ExpressCompiler.Generate([.. released, added, names], "Made")
            .Files.Single(file => file.Path == "Base.Types.g.cs")
            .Text.Should().ContainAll("One = 1", "Two = 2", "Three = 3");
        ExpressCompiler.Check([released[0], names]).Diagnostics.Should().NotBeEmpty()
            .And.OnlyContain(fault => fault.Code == "EXP4005" && fault.Span.Source == names);
    }

    /// <summary>The program must say what it said on 1.0.0.</summary>
    private static void ShouldRun(CSharpCompilation program, string part, AssemblyLoadContext context)
    {
        var run = context.LoadFromStream(new MemoryStream(program.ToImage())).GetType("User")
            .GetMethod("Run", BindingFlags.Public | BindingFlags.Static);

        ((IEnumerable<string>)run.Invoke(null, [Repository.PathOf("tests")]))
            .Should().Equal(File.ReadAllLines(Path.Combine(Folder, part, "expected.txt")));
    }
}
