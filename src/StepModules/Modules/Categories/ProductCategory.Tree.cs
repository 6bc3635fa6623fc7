using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Arm;

public partial class ProductCategory
{
    /// <summary>The products that are directly in it.</summary>
    public IReadOnlyList<Product> Products => [.. Assignment?.Products.Distinct() ?? []];

    /// <summary>The products that are in it or in a category below it.</summary>
    public IReadOnlyList<Product> AllProducts =>
        [.. Descendants.Prepend(this).SelectMany(category => category.Products).Distinct()];

    /// <summary>The categories directly above it.</summary>
    public IReadOnlyList<ProductCategory> Parents =>
        [.. LinksUp.Select(link => link.SuperCategory).OfType<ProductCategory>().Distinct()];

    /// <summary>The categories directly below it.</summary>
    public IReadOnlyList<ProductCategory> Children =>
        [.. LinksDown.Select(link => link.SubCategory).OfType<ProductCategory>().Distinct()];

    /// <summary>All other categories above it, nearest first and once each, even on a cycle.</summary>
    public IReadOnlyList<ProductCategory> Ancestors => Walk.Beyond(this, category => category.Parents);

    /// <summary>All other categories below it, nearest first and once each, even on a cycle.</summary>
    public IReadOnlyList<ProductCategory> Descendants => Walk.Beyond(this, category => category.Children);

    private ProductCategoryAssignment? Assignment => this.LiveInstance()?.As<ProductCategoryAssignment>();

    private List<ProductCategoryHierarchy> LinksUp =>
    [
        .. this.LiveInstance().PossibleUsers<ProductCategoryHierarchy>(ProductCategoryRelationship_SubCategory)
            .Where(link => link.SubCategory == this),
    ];

    private List<ProductCategoryHierarchy> LinksDown =>
    [
        .. this.LiveInstance().PossibleUsers<ProductCategoryHierarchy>(ProductCategoryRelationship_Category)
            .Where(link => link.SuperCategory == this),
    ];

    /// <summary>Puts products in it. They stay in their other categories.</summary>
    /// <exception cref="StepEditException">It is in no document, or a product is of another.</exception>
    public void Assign(params IEnumerable<Product> products)
    {
        var (given, document) = (products.Snapshot(nameof(products)), this.RequireDocument());
        document.EditGuarded(() =>
        {
            foreach (var product in given)
            {
                if (Instance!.Is(ProductRelatedProductCategory))
                    Instance!.Include(ProductRelatedProductCategory_Products, document.InstanceOf(product));
                else
                    document.Add(new ProductCategoryAssignment { Category = this, Products = { product } });
            }
        });
    }

    /// <inheritdoc cref="Assign(IEnumerable{Product})"/>
    public void Assign(params Product[] products) =>
        Assign((IEnumerable<Product>)products);

    /// <summary>Takes products out of it. The category stays, even with no product left.</summary>
    /// <exception cref="StepEditException">It is in no document, or a product is of another.</exception>
    public void Unassign(params IEnumerable<Product> products)
    {
        var (given, document) = (products.Snapshot(nameof(products)), this.RequireDocument());
        given.ForEach(product => product.RefuseIfNotOf(document));
        var leaving = new HashSet<Express.Instance>(given.Select(product => product.Instance).OfType<StepInstance>());
        document.EditGuarded(() =>
        {
            if (Assignment is { } assignment
                && !Instance!.TryExclude(ProductRelatedProductCategory_Products, leaving))
            {
                document.Remove(assignment);
            }
        });
    }

    /// <inheritdoc cref="Unassign(IEnumerable{Product})"/>
    public void Unassign(params Product[] products) =>
        Unassign((IEnumerable<Product>)products);

    /// <summary>
    /// Makes another category its only parent. If one of the two is new, it joins the other's document.
    /// </summary>
    /// <param name="parent">The new parent; null for none.</param>
    /// <exception cref="StepEditException">The parent is this category or lies below it.</exception>
    public void MoveTo(ProductCategory? parent)
    {
        var document = Instance?.Document ?? parent?.Instance?.Document ?? this.RequireDocument();
        document.Edit(() =>
        {
            var links = LinksUp;
            var kept = parent is null ? null : links.Find(link => link.SuperCategory == parent);
            links.FindAll(link => link != kept).ForEach(document.Remove);
            if (parent is not null && kept is null)
                PutUnder(parent, document);
        });
    }

    /// <summary>
    /// Removes it from its document. Its children move up to its parents, and its products only leave it.
    /// </summary>
    /// <exception cref="StepEditException">Something other than a hierarchy refers to it.</exception>
    public void Remove()
    {
        var document = this.RequireDocument();
        document.Edit(() =>
        {
            var (parents, children) = (Parents.Except([this]).ToList(), Children.Except([this]).ToList());

            // By instance, since strict mapping reads only some of the relationships as hierarchies.
            foreach (var link in Instance!.ReferencedBy.Where(user => user.Is(ProductCategoryRelationship)))
            {
                document.Remove(
                    link.As<ProductCategoryHierarchy>() ?? (StepEntity)link.As<Mim.ProductCategoryRelationship>()!);
            }

            if (Assignment is { } assignment)
                document.Remove(assignment);
            document.Remove(this);

            foreach (var child in children)
            {
                // Where the file had a cycle through this category, it ends here.
                foreach (var parent in parents.Except([child, .. child.Parents, .. child.Descendants]))
                    child.PutUnder(parent, document);
            }
        });
    }

    private void PutUnder(ProductCategory parent, StepDocument document) =>
        document.Add(new ProductCategoryHierarchy { SuperCategory = parent, SubCategory = this });
}
