// Written against 1.0.0. Never change it, or what 1.0.0 generated beside it, to suit a later release.
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Made.Arm;
using StepModules;
using StepModules.Arm;

public static class User
{
    public static void Main(string[] arguments) => Run(arguments[0]).ToList().ForEach(System.Console.WriteLine);

    public static IEnumerable<string> Run(string tests)
    {
        var options = new StepLoadOptions { Schemas = Made.Schemas.All };
        var text = File.ReadAllText(Path.Combine(tests, "cases", "bracket.step")).Replace(
            "#55=",
            "#60=PRODUCT_DEFINITION('',$,#53,#61);#61=PRODUCT_DEFINITION_CONTEXT('',#1,'');#62=VERSION_NOTE(#53);"
            + "#63=VERSION_NOTE(#54);#64=WDGT('w',1);#65=PRODUCT_DEFINITION_RELATIONSHIP('a','b');#55=");
        var document = StepDocument.Load(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), options);
        document.Add(new Inspection
        {
            Serial = 7,
            Subject = document.All<Product>().First(),
            Outcome = Verdict.Passed,
            IsSigned = true,
            Faces = { document.All<RepresentationItem>().First(item => item.Name == "top") },
            Limits = { 0.5, 1.5 },
        });
        var saved = new MemoryStream();
        document.Save(saved);

        var again = StepDocument.Load(new MemoryStream(saved.ToArray()), options);
        var read = again.All<Inspection>().Single();
        yield return $"{read.Serial} {read.Subject.Id} {read.Outcome} {read.Faces.Single().Name} {read.Limits.Count}";
        yield return $"{again.Find(64).As<RepresentationItem>().Name} {again.All<Made.Mim.ProductDefinitionRelationship>().Single().Name}";
        foreach (var finding in again.Validate().Findings.Where(finding => finding.Rule.StartsWith("version_note", System.StringComparison.Ordinal)))
            yield return $"{finding.Instance} {finding.Rule}";
    }
}
