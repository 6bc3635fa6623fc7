using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using Containment = StepModules.Arm.ContainmentOfIndividualProduct;

namespace StepModules.Arm;

public partial class ProductAsIndividualVersion
{
    /// <summary>What it holds directly.</summary>
    public IReadOnlyList<ProductAsIndividualVersion> Contents =>
        [.. LinksDown.Select(link => link.RelatedVersion).OfType<ProductAsIndividualVersion>().Distinct()];

    /// <summary>All else that it holds, directly or not: nearest first and once each, even on a cycle.</summary>
    public IReadOnlyList<ProductAsIndividualVersion> AllContents => Walk.Beyond(this, version => version.Contents);

    /// <summary>What holds it directly.</summary>
    public IReadOnlyList<ProductAsIndividualVersion> Containers =>
        [.. LinksUp.Select(link => link.RelatingVersion).OfType<ProductAsIndividualVersion>().Distinct()];

    /// <summary>All else that holds it, directly or not: nearest first and once each, even on a cycle.</summary>
    public IReadOnlyList<ProductAsIndividualVersion> AllContainers => Walk.Beyond(this, version => version.Containers);

    internal bool HasContents => LinksDown.Any();

    private IEnumerable<Containment> LinksDown => this.LiveInstance()
        .PossibleUsers<Containment>(ProductDefinitionFormationRelationship_RelatingProductDefinitionFormation)
        .Where(link => link.RelatingVersion == this);

    private IEnumerable<Containment> LinksUp => this.LiveInstance()
        .PossibleUsers<Containment>(ProductDefinitionFormationRelationship_RelatedProductDefinitionFormation)
        .Where(link => link.RelatedVersion == this);

    /// <summary>
    /// Says that it holds another, unless it does already. If one is new, it joins the other's document.
    /// </summary>
    /// <exception cref="StepEditException">The content is this version or holds it, directly or not.</exception>
    public void AddContent(ProductAsIndividualVersion content)
    {
        _ = content ?? throw new ArgumentNullException(nameof(content));
        var document = Instance?.Document ?? content.Instance?.Document ?? this.RequireDocument();
        document.Edit(() =>
        {
            if (content.Containers.Contains(this))
                return;
            if (content == this)
                throw ContainmentCycles.Refusal(this, content);

            document.Add(
                new Containment { RelationType = "containment", RelatingVersion = this, RelatedVersion = content });
        });
    }

    /// <summary>Says that it no longer holds another directly. Both stay in the document.</summary>
    /// <exception cref="StepEditException">
    /// It is in no document, the content is of another, or something refers to the containment.
    /// </exception>
    public void RemoveContent(ProductAsIndividualVersion content)
    {
        _ = content ?? throw new ArgumentNullException(nameof(content));
        var document = this.RequireDocument();
        content.RefuseIfNotOf(document);
        document.Edit(() =>
            content.LinksUp.Where(link => link.RelatingVersion == this).ToList().ForEach(document.Remove));
    }
}
