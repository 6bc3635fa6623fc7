using System.Text.RegularExpressions;
using StepModules.Compiler.CSharp;
using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Mapping;

/// <summary>What is built and read for a question, seen by a spy in the list of modules and in conditions.</summary>
public class FirstNeedTests
{
    private const string Spy = """
        namespace Made;

        internal static class Spy
        {
            public static string Built = "";
            public static readonly System.Collections.Generic.HashSet<string> Seen = [];

            public static StepModules.Mapping.ModuleMapping Build(
                string name, System.Func<StepModules.Mapping.ModuleMapping> build)
            {
                Built += name + " ";
                return build();
            }

            public static bool Saw(StepModules.Express.Value node)
            {
                Seen.Add(node.ToString());
                return true;
            }
        }
        """;

    [Fact]
    public void A_module_is_built_when_its_entities_are_first_needed_and_once() => Run(
        [.. MadeUpModuleTests.Sources, .. ClauseTests.Sources],
        $$"""
        var document = StepDocument.Load(@"{{Repository.Case("bracket.step")}}", new() { Schemas = Schemas.All });
        document.All<StepModules.Arm.ProductCategory>().First().Name = "changed";
        document.ApplyChanges();
        Say(Spy.Built);
        document.All<StepModules.Arm.Layer>().Single().LayeredElements.Add(new Arm.ToolMark { Name = "m" });
        Say(Reload(document).All<StepModules.Arm.Layer>().Single().LayeredElements.Count);
        Say(Spy.Built);
        Say(document.All<Arm.Note>().Count());
        Say(Spy.Built);
        """).Should().Equal("", "2", "ToolArm ", "0", "ToolArm NoteArm ");

    [Fact]
    public void Modules_that_are_listed_all_at_once_as_the_first_release_did_are_found() => Run(
        MadeUpModuleTests.Sources,
        """
        var schemas = new SchemaSet([Schemas.InspectionArm, Schemas.InspectionMim], basis: StepModules.Schemas.All)
        {
            Mappings = () => [Internal.InspectionArmMapping.Module()],
        };
        var document = new StepDocument(schemas);
        document.Add(new Arm.Gauge { Id = "G", Name = "caliper", Tolerance = 0.5 });
        Say(Reload(document).All<StepModules.Arm.Product>().Single().GetType().Name);
        """).Should().Equal("Gauge");

    [Fact]
    public void Writing_an_object_and_asking_who_uses_it_reads_no_other_of_its_family() => Run(
        [
            new("t.exp", """
                SCHEMA a;
                  ENTITY Tag; owner : OPTIONAL Tag;
                  INVERSE owned : SET OF Tag FOR owner; END_ENTITY;
                END_SCHEMA;
                SCHEMA m; ENTITY tag; parent : OPTIONAL tag; END_ENTITY; END_SCHEMA;
                """),
            new("t.map", """
                MAPPING a TO m;
                ENTITY Tag : tag !{tag.parent -> tag.parent -> tag}; owner : tag.parent; END_ENTITY;
                """),
        ],
        """
        var document = new StepDocument(Schemas.All);
        for (var i = 0; i < 50; i++)
            document.Add(new Mim.Tag());
        document = Reload(document);
        var tags = document.All<Mim.Tag>().Take(2).Select(tag => tag.Instance.As<Arm.Tag>()).ToList();
        var (first, second) = (tags[0], tags[1]);
        second.Owner = first;
        Say(first.Owned.Single() == second);
        document.ApplyChanges();
        Say(Spy.Seen.Count);
        """).Should().Equal("True", "2");

    private static string WithSpy(string code) => Regex.Replace(
        Regex.Replace(code, @"(\w+)Mapping\.Module\b", "() => Spy.Build(\"$1\", $0)"),
        @"\bCondition = (\w+)",
        "Condition = (m, node) => Spy.Saw(node) && $1(m, node)");

    private static List<string> Run(IEnumerable<SourceText> sources, string statements)
    {
        var generated = ExpressCompiler.Generate(sources, "Made");
        generated.Diagnostics.Should().BeEmpty();
        var files = generated.Files.Select(file => new GeneratedFile(file.Path, WithSpy(file.Text)));
        List<string> said = [];
        GeneratedProgram.Load(generated with { Files = [.. files, new("Spy.cs", Spy)] }, statements)
            .GetType("Made.Program").GetMethod("Run").CreateDelegate<Action<Action<object>>>()(
                value => said.Add(value.ToString()));
        return said;
    }
}
