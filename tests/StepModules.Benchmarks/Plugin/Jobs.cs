using StepModules.Arm;

namespace StepModules.Benchmarks;

/// <summary>What is timed, in the API of release 1.0.0, so that it can be compiled against that too.</summary>
internal static class Jobs
{
    /// <summary>What a plugin does to an export: it reads the colours, changes one, validates and saves.</summary>
    public static void Finish(string input, string output)
    {
        var document = StepDocument.Load(input);
        var faces = document.All<Product>().SelectMany(product => product.Faces).ToList();
        var colours = faces.Select(face => face.GetAppearance().Rgb).Distinct().Count();
        faces[0].SetColour(Rgb.FromBytes(204, 51, (byte)colours));
        document.AddToLayer("Painted", faces[0]);
        document.Validate();
        document.Save(output);
    }

    public static void ColourOneFace(string input, string output)
    {
        var document = StepDocument.Load(input);
        document.All<Product>().SelectMany(product => product.Faces).First().SetColour(Rgb.Parse("#CC3300"));
        document.Save(output);
    }

    public static void ColourEachFace(Stream input)
    {
        var document = StepDocument.Load(input);
        var shade = 0;
        foreach (var face in document.All<Product>().SelectMany(product => product.Faces))
            face.SetColour(Rgb.FromBytes((byte)shade++, 0, 0));
        document.Save(Stream.Null);
    }

    public static void MapObjects(int count)
    {
        var document = new StepDocument();
        for (var i = 0; i < count / 2; i++)
        {
            var point = new CartesianPoint { Name = "", Coordinates = { i, 0, 0 } };
            var id = FormattableString.Invariant($"{i}");
            document.Add(new Layer { Id = id, Description = "", LayeredElements = { point } });
        }

        document.Save(Stream.Null);
    }
}
