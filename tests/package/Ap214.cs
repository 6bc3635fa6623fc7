// Reads, edits and validates the geometry of assembly.step through the classes of AP214.
using My.Ap214;
using StepModules;

var options = new StepLoadOptions { Schemas = My.Ap214.Schemas.All };
var document = StepDocument.Load("assembly.step", options);
var face = document.All<AdvancedFace>().Single(face => face.Name == "top");
var edges = face.Bounds.Single().Bound!.As<EdgeLoop>()!.EdgeList;
Console.WriteLine($"{face.Instance} has {edges.Count} edges on a {face.FaceGeometry!.Instance.TypeName}");
var before = document.Validate();
Console.WriteLine($"Not evaluated: {before.Unevaluated}");

face.Name = "lid";
edges.RemoveAt(3);
document.Save("open.step");

var saved = StepDocument.Load("open.step", options);
var name = saved.Find(face.Instance.Number)!.As<AdvancedFace>()!.Name;
Console.WriteLine($"{name} newly breaks {string.Join(" ", Errors(saved.Validate()).Except(Errors(before)).Order())}.");

// Like real exports, the sample breaks some of the protocol's rules from the start.
static IEnumerable<string> Errors(ValidationReport report) =>
    report.Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => finding.Rule);
