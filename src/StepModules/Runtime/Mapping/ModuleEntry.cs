using System.ComponentModel;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// What a compiled <c>.map</c> file is about, by name, so that it is built only when needed. For generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleEntry
{
    private readonly Lazy<ModuleMapping> _mapping;

    /// <summary>Lists a module.</summary>
    /// <param name="build">Builds its mappings.</param>
    /// <param name="armRoots">
    /// The topmost supertypes of the ARM entities that it maps or adds clauses to, parted by blanks.
    /// </param>
    /// <param name="mimEntities">The MIM entities that it reads objects from or has defaults for, likewise.</param>
    public ModuleEntry(Func<ModuleMapping> build, string armRoots, string mimEntities) =>
        (_mapping, ArmRoots, MimEntities) = (new(build), armRoots.Split(' '), mimEntities.Split(' '));

    internal ModuleMapping Mapping => _mapping.Value;

    internal bool IsBuilt => _mapping.IsValueCreated;

    internal string[] ArmRoots { get; }

    internal string[] MimEntities { get; }

    /// <summary>The entry of a module that is built already.</summary>
    internal static ModuleEntry Of(ModuleMapping module)
    {
        var arm = module.Entities.Select(mapping => mapping.Entity)
            .Concat(Array.ConvertAll(module.Additions, added => added.Entity));
        var mim = module.Entities.SelectMany(m => m.Recognised).Concat(module.Defaults.Select(rule => rule.Entity));
        return new(() => module, Names(arm.SelectMany(entity => entity.Makeup.Entities)), Names(mim));

        static string Names(IEnumerable<EntityDefinition> entities) => string.Join(" ", entities.Select(e => e.Name));
    }
}
