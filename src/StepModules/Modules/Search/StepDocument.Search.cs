using StepModules.Arm;
using StepModules.Search;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// The products with a name or id, in any letter case and with <c>*</c> and <c>?</c>; or that of <c>#9</c>.
    /// </summary>
    /// <remarks>
    /// A product that has exactly this name or id is found alone, even if the text would be a pattern too.
    /// </remarks>
    public IReadOnlyList<Product> FindProducts(string pattern) =>
        NameSearch.Products(this, pattern ?? throw new ArgumentNullException(nameof(pattern)));

    /// <summary>The places that a path names, such as <c>left wheel/#139</c>.</summary>
    /// <param name="path">
    /// Labels, names or numbers of usages from the top down, joined by <c>/</c>, in any letter case and with <c>*</c>
    /// and
    /// <c>?</c>. It may begin with the name of the root.
    /// </param>
    public IReadOnlyList<Occurrence> FindOccurrences(string path) =>
        NameSearch.Occurrences(this, path ?? throw new ArgumentNullException(nameof(path)));
}
