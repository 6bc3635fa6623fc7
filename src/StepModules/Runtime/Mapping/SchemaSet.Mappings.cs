using System.ComponentModel;
using StepModules.Mapping;

namespace StepModules;

public sealed partial class SchemaSet
{
    private MappingTable? _mappingTable;

    /// <summary>Gives the compiled <c>.map</c> files, on first need. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<ModuleMapping[]>? Mappings { private get; init; }

    internal MappingTable MappingTable =>
        _mappingTable ?? LazyInitializer.EnsureInitialized(ref _mappingTable, () => new(AllMappings))!;

    private ModuleMapping[] AllMappings => [.. Basis?.AllMappings ?? [], .. Mappings?.Invoke() ?? []];
}
