// A round trip through JSON, which on .NET Framework runs on the oldest System.Text.Json that the package accepts.
using System.Text.Json;
using StepModules;
using StepModules.Arm;
using StepModules.Json;

var document = StepDocument.Load("bracket.step");
StepJson.Save(document, "instances.json");
Console.WriteLine($"Instances: {StepJson.Load("instances.json").All<Layer>().Single().Id}");

var options = new JsonSerializerOptions { Converters = { new StepJsonConverter() } };
var json = JsonSerializer.Serialize(document.All<Product>().First(), options);
Console.WriteLine($"Object: {JsonSerializer.Deserialize<Product>(json, options).Id}");
