using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Mapping;

public class MadeUpModuleTests
{
    public static IEnumerable<SourceText> Sources => Directory
        .GetFiles(Repository.PathOf("tests/StepModules.Compiler.Tests/Mapping/Inspection"))
        .Select(path => new SourceText(Path.GetFileName(path), File.ReadAllText(path)));

    [Fact]
    public void A_module_of_schemas_and_a_map_alone_is_generated_compiled_and_used()
    {
        var said = GeneratedProgram.Run(Sources, $$"""
            var document = StepDocument.Load(@"{{Repository.Case("bracket.step")}}", new() { Schemas = Schemas.All });
            var top = document.All<StepModules.Arm.RepresentationItem>().First(item => item.Name == "top");
            var audit = new Arm.Audit
            {
                Serial = 7, Subject = new Arm.Gauge { Id = "G", Name = "caliper", Tolerance = 0.5 },
                Outcome = Arm.Verdict.Failed, IsSigned = true, Faces = { top },
                Notes = { "dull", "bent" }, Limits = { 1, 2 },
            };
            document.Add(audit);
            foreach (var record in Records(document).Skip(44))
                Say(record);
            Say(document.Header.Schemas.Last());

            document = Reload(document);
            var read = document.All<Arm.Inspection>().Single();
            Say($"{read.GetType().Name} {read.Serial} {read.Subject.GetType().Name} {read.SubjectName} {read.Outcome} "
                + $"{read.IsSigned} {read.Faces.Single().Name} {string.Join("+", read.Notes)} {read.Limits[1]}");
            Say(document.Validate().Findings.Count);

            read.IsSigned = false;
            read.Notes.Remove("dull");
            Say(string.Join(" ", Records(document).Where(record => record.Contains("REMARK"))));

            read.Limits[0] = 3;
            Say(document.Validate().Findings.Single().Message);
            document.DiscardChanges();

            document.Remove(read);
            Say(Records(document).Count(record => record.Contains("CHECK_")));
            """);

        said.Should().Equal(
            "#56=GAUGE('G','caliper',$,(#58),0.5);",
            "#57=APPLICATION_CONTEXT('product data');",
            "#58=PRODUCT_CONTEXT('',#57,'mechanical');",
            """#59=CHECK_ACTION('the "auditor''s" \\ visit',7,#56,.FAILED.,(#61),(1.,2.),'for G');""",
            "#60=CHECK_REMARK('signature',#59,'');",
            "#61=CHECK_SPOT(#15);",
            "#62=CHECK_REMARK('note',#59,'dull');",
            "#63=CHECK_REMARK('note',#59,'bent');",
            "INSPECTION_MIM",
            "Audit 7 Gauge caliper Failed True top dull+bent 2",
            "0",
            "#63=CHECK_REMARK('note',#59,'bent');",
            "the lower limit is 3, above the upper",
            "0");
    }
}
