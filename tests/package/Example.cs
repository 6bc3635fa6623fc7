using StepModules;
using StepModules.Arm;

var document = StepDocument.Load("bracket.step");
foreach (var layer in document.All<Layer>())
    Console.WriteLine($"{layer.Id}: {layer.LayeredElements.Count} items");

var face = document.All<RepresentationItem>().First(item => item.Name == "top");
document.Add(new Layer { Id = "Painted", Description = "", LayeredElements = { face } });

foreach (var finding in document.Validate().Findings)
    Console.WriteLine(finding);
document.Save("painted.step");
