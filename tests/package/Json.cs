// JSON on .NET Framework, on the oldest System.Text.Json that the package accepts. With an argument it does what data
// binding does instead, which must need no System.Text.Json.
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json;
using StepModules;
using StepModules.Arm;
using StepModules.Json;

var document = StepDocument.Load("bracket.step");
var layer = document.All<Layer>().Single();
if (args.Length > 0)
    Bind(layer, layer.Instance, layer.Instance.Parts[0].Parameters[0], document, document.Validate(), new Xyz(1, 2, 3));
else
    Serialise(document);

static void Bind(params object[] items)
{
    foreach (var item in items)
    {
        TypeDescriptor.GetAttributes(item);
        TypeDescriptor.GetProperties(item, [BrowsableAttribute.Yes]);
    }

    Console.WriteLine($"Bound: {TypeDescriptor.GetProperties(items[0])["Id"].GetValue(items[0])}");
}

[MethodImpl(MethodImplOptions.NoInlining)]
static void Serialise(StepDocument document)
{
    StepJson.Save(document, "instances.json");
    Console.WriteLine($"Instances: {StepJson.Load("instances.json").All<Layer>().Single().Id}");

    var options = new JsonSerializerOptions { Converters = { new StepJsonConverter() } };
    var json = JsonSerializer.Serialize(document.All<Product>().First(), options);
    Console.WriteLine($"Object: {JsonSerializer.Deserialize<Product>(json, options).Id}");

    var stand = StepDocument.Load("assembly.step");
    var tree = stand.GetTree();
    var results = JsonSerializer.SerializeToNode(
        new { Place = stand.RootProducts[0].Occurrences[0], Tree = tree, Bill = tree.GetBillOfMaterials() }, options);
    var point = JsonSerializer.Deserialize<Xyz>(JsonSerializer.Serialize(new Xyz(10, 0, 0)));
    var first = results["Tree"]["Roots"][0]["Children"][0];
    Console.WriteLine($"Results: {results["Place"]["Name"]}, {first["Product"]["name"]}, "
        + $"{results["Bill"][0]["Product"]["id"]}, {point.X}");

    try
    {
        JsonSerializer.Deserialize<Layer>("{}");
    }
    catch (InvalidOperationException refusal)
    {
        Console.WriteLine($"Refused: {refusal.Message}");
    }
}
