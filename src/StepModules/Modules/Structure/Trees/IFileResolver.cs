namespace StepModules;

/// <summary>Opens the files that hold an assembly's parts. <see cref="FolderResolver"/> finds them on disk.</summary>
public interface IFileResolver
{
    /// <summary>Gives the document that a name stands for, and the same one whenever the same file is meant.</summary>
    /// <param name="name">
    /// As the reference spells it. It comes from a file, so trust it no further than that file.
    /// </param>
    /// <param name="referrer">The document that has the reference.</param>
    /// <returns>
    /// Null if there is no such file. That, an <see cref="IOException"/>, an <see cref="UnauthorizedAccessException"/>
    /// or
    /// a <see cref="StepException"/> becomes one of the <see cref="AssemblyTree.Warnings"/>.
    /// </returns>
    StepDocument? Resolve(string name, StepDocument referrer);
}
