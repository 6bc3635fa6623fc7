using StepModules.Arm;

namespace StepModules.Warming;

/// <summary>
/// Does what plugins do to a small assembly, so that the code and definitions which that takes are ready.
/// </summary>
internal static class Rehearsal
{
    // The runtime optimises a method once it has been called 30 times, and starts counting only after a pause.
    private const int Rounds = 3;
    private const int JobsPerRound = 12;
    private const int PauseInMilliseconds = 120;
    private const string InCodePage = "ISO-10303-21;HEADER;FILE_NAME('Gehäuse');ENDSEC;DATA;ENDSEC;END-ISO-10303-21;";

    public static void Run(CancellationToken cancellation)
    {
        // A byte that is not UTF-8 brings in the models of the languages.
        _ = StepDocument.Load(Array.ConvertAll(InCodePage.ToCharArray(), letter => (byte)letter), null, cancellation)
            .Warnings;
        for (var round = 0; round < Rounds; round++)
        {
            if (round > 0)
                Thread.Sleep(PauseInMilliseconds);
            for (var job = 0; job < (round == 0 ? 1 : JobsPerRound); job++)
            {
                cancellation.ThrowIfCancellationRequested();
                using var sample = typeof(Rehearsal).Assembly.GetManifestResourceStream("rehearsal.step")!;
                var document = StepDocument.Load(sample, cancellation: cancellation);
                Read(document);
                Edit(document);
                document.Validate(cancellation: cancellation);
                document.Save(Stream.Null, cancellation: cancellation);
            }
        }
    }

    private static void Read(StepDocument document)
    {
        foreach (var occurrence in document.RootProducts.SelectMany(root => root.AllOccurrences))
        {
            _ = (occurrence.Name, occurrence.Placement, occurrence.Product?.Name, occurrence.Product?.Properties);
            foreach (var face in occurrence.Faces)
                _ = (face.Name, face.GetAppearance().Rgb, face.GetAppearance(occurrence).Rgb);
        }

        foreach (var layer in document.All<Layer>())
            _ = (layer.Id, layer.LayeredElements.Count);
    }

    private static void Edit(StepDocument document)
    {
        var part = document.All<Product>().First(product => product.Faces.Count > 0);
        foreach (var face in part.Faces.Take(2))
            face.SetColour(Rgb.Parse("#CC3300"));
        document.AddToLayer("Painted", part.Faces[0]);
        part.SetColour(Rgb.FromBytes(0, 153, 51));
        part.SetProperty("Finish", "anodised");
    }
}
