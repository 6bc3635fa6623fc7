using StepModules;
using StepModules.Arm;

var document = await StepDocument.LoadAsync("assembly.step");
var stand = document.RootProducts.Single();
foreach (var occurrence in stand.AllOccurrences)
    Console.WriteLine($"{occurrence}: {occurrence.Product?.Name} at x = {occurrence.Placement?.Origin.X}");

var block = document.All<Product>().Single(product => product.Name == "Block");
document.Edit(() =>                                            // all of it, or none
{
    block.SetColour(Rgb.Parse("#CC3300"));                     // every face, wherever it stands
    stand.Occurrences[0].SetColour(Rgb.Parse("#009933"));      // one of its two places
    block.SetProperty("Finish", "anodised");
    document.AddToLayer("Painted", block.Faces[0]);
});
await document.SaveAsync("painted.step");
