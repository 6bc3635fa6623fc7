using StepModules.Editing;
using StepModules.Express;
using StepModules.PartData;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>The id of its version; of several, that of the first with a shape. Null if it has no version.</summary>
    public string? Revision => MainVersion.Of(this.LiveInstance())?.Stored(ProductDefinitionFormation_Id).Text;

    /// <summary>Sets its <see cref="Name"/> at once. Its part number and the names of its occurrences stay.</summary>
    /// <exception cref="StepEditException">It is in no document, or the name is blank.</exception>
    public void Rename(string name)
    {
        Arguments.RequireText(name, nameof(name), "The name of a part");
        this.RequireDocument().EditGuarded(() => Instance!.Store(Product_Name, Value.Of(name)));
    }

    /// <summary>Sets its <see cref="Id"/> at once, unless another product has that one.</summary>
    /// <exception cref="StepEditException">It is in no document, or the number is blank or taken.</exception>
    public void SetPartNumber(string number)
    {
        Arguments.RequireText(number, nameof(number), "A part number");
        var document = this.RequireDocument();
        document.EditGuarded(() =>
        {
            if (Id == number)
                return;

            if (StepModules.Shapes.PartNumbers.Of(document).First(number) is { } other)
                throw new StepEditException(
                    $"{document.FileName}: {other.Label} already has the part number '{number}'.");
            Instance!.Store(Product_Id, Value.Of(number));
        });
    }

    /// <summary>Sets its <see cref="Revision"/>.</summary>
    /// <exception cref="StepEditException">It has no version, or another of its versions has that id.</exception>
    public void SetRevision(string revision)
    {
        _ = revision ?? throw new ArgumentNullException(nameof(revision));
        var document = this.RequireDocument();
        document.EditGuarded(() =>
        {
            var version = MainVersion.Of(Instance) ??
                throw new StepEditException(
                    $"{document.FileName}: {Instance!.Label} has no version to take a revision.");
            if (Revision != revision && Instance!.UsedIn(ProductDefinitionFormation_OfProduct)
                .Any(other => other.Stored(ProductDefinitionFormation_Id).Text == revision))
            {
                throw new StepEditException(
                    $"{document.FileName}: {Instance!.Label} has another version '{revision}'.");
            }

            version.Store(ProductDefinitionFormation_Id, Value.Of(revision));
        });
    }
}
