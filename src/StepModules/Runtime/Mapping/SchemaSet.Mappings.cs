using System.ComponentModel;
using StepModules.Mapping;

namespace StepModules;

public sealed partial class SchemaSet
{
    private MappingTable? _mappingTable;
    private ModuleEntry[]? _allModules;

    /// <summary>Lists the compiled <c>.map</c> files, each to be built on first need. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<ModuleEntry[]>? Modules { private get; init; }

    /// <summary>Gives compiled <c>.map</c> files all at once, on first need. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<ModuleMapping[]>? Mappings { private get; init; }

    internal MappingTable MappingTable =>
        _mappingTable ?? LazyInitializer.EnsureInitialized(ref _mappingTable, () => new(AllModules))!;

    private ModuleEntry[] AllModules => LazyInitializer.EnsureInitialized(ref _allModules, () =>
    [
        .. Basis?.AllModules ?? [],
        .. Modules?.Invoke() ?? [],
        .. (Mappings?.Invoke() ?? []).Select(ModuleEntry.Of),
    ])!;
}
