using StepModules;
using StepModules.Arm;

namespace Samples.Plugin;

/// <summary>
/// After each export, puts faces on a layer for their finish, colours them, and files each part under its source.
/// An export that does not then validate stays as the host wrote it.
/// </summary>
public sealed class FinishAddIn : IDisposable
{
    private static readonly Dictionary<string, Rgb> FinishColours = new()
    {
        ["Ground"] = Rgb.Parse("#2E86DE"),
        ["Painted"] = Rgb.Parse("#FF8000"),
    };

    private readonly ICadHost _host;

    public FinishAddIn(ICadHost host)
    {
        _host = host;
        _host.Exported += OnExported;
    }

    public void Dispose() => _host.Exported -= OnExported;

    private void OnExported(string path)
    {
        try
        {
            PostProcess(path);
        }
        catch (Exception exception) when (exception is StepException or IOException or UnauthorizedAccessException)
        {
            _host.ShowError(exception.Message);
        }
    }

    private void PostProcess(string path)
    {
        var document = StepDocument.Load(path);
        foreach (var product in document.All<Product>().ToList())
        {
            MarkFinishes(document, product);
            Categorise(document, product);
        }

        var report = document.Validate();
        foreach (var finding in report.Findings.Where(finding => finding.Severity == Severity.Error))
            _host.ShowError(finding.ToString());
        if (!report.IsValid)
            return;

        document.Save(path);
        _host.ShowMessage($"Finishes and sources added to {Path.GetFileName(path)}.");
    }

    private void MarkFinishes(StepDocument document, Product product)
    {
        foreach (var face in product.Faces)
        {
            if (face.Name is not { } name || _host.FaceProperty(product.Id, name, "Finish") is not { } finish)
                continue;
            document.AddToLayer(finish, face);
            if (FinishColours.TryGetValue(finish, out var colour))
                face.SetColour(colour);
        }
    }

    private void Categorise(StepDocument document, Product product)
    {
        if (_host.PartProperty(product.Id, "Source") is not { } source)
            return;
        var category = document.All<ProductCategory>().FirstOrDefault(category => category.Name == source)
            ?? document.Add(new ProductCategory { Name = source });
        category.Assign(product);
    }
}
