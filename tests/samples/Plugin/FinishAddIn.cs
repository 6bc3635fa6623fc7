using StepModules;
using StepModules.Arm;

namespace Samples.Plugin;

/// <summary>
/// After each export, adds what the host's exporter dropped: the colours and layers of faces, and the categories and
/// properties of parts. An export that is damaged, or cannot take all of this, stays as the host wrote it.
/// </summary>
public sealed class FinishAddIn : IDisposable
{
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
        var products = document.All<Product>().ToLookup(product => product.Id);
        document.Edit(() =>
        {
            foreach (var part in _host.Parts)
            {
                if (!products.Contains(part.Number))
                    _host.ShowMessage($"{part.Number}: the export has no such part.");
                foreach (var product in products[part.Number])
                {
                    MarkFaces(document, product, part);
                    Describe(document, product, part);
                }
            }
        });

        // Most exporters break some rule harmlessly, so only damage stops the add-in.
        var report = document.Validate();
        foreach (var finding in report.Findings.Where(finding => finding.Impact == Impact.Damage))
            _host.ShowError(finding.ToString());
        if (report.HasDamage)
            return;

        document.Save(path);
        _host.ShowMessage($"Colours, layers, categories and properties added to {Path.GetFileName(path)}.");
    }

    private void MarkFaces(StepDocument document, Product product, HostPart part)
    {
        var faces = product.Faces;
        foreach (var wanted in part.Faces)
        {
            var found = FaceMatcher.Find(faces, wanted);
            if (found.Count == 0)
                _host.ShowMessage($"{part.Number}: the export has no face at {FaceMatcher.PointOf(wanted)}.");
            foreach (var face in found)
            {
                if (wanted.Layer is { } layer)
                    document.AddToLayer(layer, face);
                if (wanted.Colour is { } colour)
                    face.SetColour(colour);
            }
        }
    }

    private static void Describe(StepDocument document, Product product, HostPart part)
    {
        foreach (var property in part.Properties)
            product.SetProperty(property.Key, property.Value);
        if (part.Category is not { } name)
            return;

        var category = document.All<ProductCategory>().FirstOrDefault(category => category.Name == name)
            ?? document.Add(new ProductCategory { Name = name });
        category.Assign(product);
    }
}
