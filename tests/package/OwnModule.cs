// Uses the made-up module of the compiler's tests, which builds on the library's own.
using OwnModule.Express.Arm;
using StepModules;
using StepModules.Arm;

var options = new StepLoadOptions { Schemas = OwnModule.Express.Schemas.All };
var document = StepDocument.Load("bracket.step", options);
var inspection = document.Add(new Inspection
{
    Serial = 7,
    Subject = document.All<Product>().First(),
    Outcome = Verdict.Passed,
    IsSigned = true,
    Faces = { document.All<RepresentationItem>().First(item => item.Name == "top") },
    Limits = { 0.5, 1.5 },
});
document.Save("inspected.step");

var read = StepDocument.Load("inspected.step", options).All<Inspection>().Single();
Console.WriteLine($"Inspection {read.Serial} of {read.Subject.Id}: {read.Outcome}");

inspection.Limits[0] = 2;
foreach (var finding in document.Validate().Findings)
    Console.WriteLine(finding);
