// Written against 1.0.0, in C# 7.3. Never change it to suit a later release.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using StepModules;
using StepModules.Arm;
using StepModules.Json;
using Mim = StepModules.Mim;

public static class User
{
    public static void Main(string[] arguments) => Run(arguments[0]).ToList().ForEach(Console.WriteLine);

    public static IEnumerable<string> Run(string tests)
    {
        var document = StepDocument.Load(Path.Combine(tests, "samples", "assembly.step"));
        var block = document.RootProducts.Single().Occurrences[0].Product;
        var faces = block.Faces;
        yield return new DateTime(2026, 1, 2).DayOfYear + " " + block.Name + " " + faces[0].GetAppearance();

        faces[2].SetColour(Rgb.Parse("#CC3300"), 0.5);
        Layer layer = document.AddToLayer("Painted", faces.Take(3));
        document.Add(new ProductCategory { Name = "feet" }).Assign(new List<Product> { block });
        yield return layer.Id + " " + layer.LayeredElements.Count + " " + string.Join(",", block.Categories.Select(one => one.Name));

        Mim.SurfaceStyleUsage usage = document.All<Mim.SurfaceStyleUsage>().First();
        Mim.PresentationStyleSelect style = usage;
        yield return style.Instance + " " + (int)usage.Side + " " + (int)Mim.ShadingSurfaceMethod.NormalShading;

        var saved = new MemoryStream();
        document.Save(saved);
        var again = StepDocument.Load(new MemoryStream(saved.ToArray()));
        yield return again.Find(98).As<RepresentationItem>().GetAppearance() + " " + again.Validate().IsValid;
        yield return again.Find(139).Parts[0].Parameters[1].Text + " " + again.Find(78).Is("face");

        var folder = Path.Combine(tests, "released", "1.0.0", "Program");
        var whole = StepJson.Load(Path.Combine(folder, "document.json"));
        yield return whole.Instances.Count + " " + whole.All<Layer>().Single().Id + " " + whole.Validate().IsValid;
        var objects = StepJson.Load(Path.Combine(folder, "arm.json"));
        yield return string.Join(",", objects.All<ProductCategory>().Select(one => one.Name).Distinct().OrderBy(name => name));
        yield return System.Text.Json.JsonDocument.Parse(ArmJson.Serialize(whole.All<Product>().First())).RootElement
            .GetProperty("$type").GetString();
    }
}
