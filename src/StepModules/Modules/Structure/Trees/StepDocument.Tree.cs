namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>Its roots with all that is in them, and their bills of materials.</summary>
    /// <param name="resolver">
    /// Opens the files that hold parts. Without one, those are named and no file is read.
    /// </param>
    public AssemblyTree GetTree(IFileResolver? resolver = null) => new(this, resolver);
}
