// The types that the serializer cannot work out from their properties. It does not inherit the attribute, so generated
// classes have their own. The netstandard2.0 build has none: reading a type's attributes, as all data binding does,
// would then need System.Text.Json.dll.
#if NET
using System.Text.Json.Serialization;
using StepModules.Json;

namespace StepModules
{
    [JsonConverter(typeof(StepJsonConverter))]
    public abstract partial class StepEntity;

    [JsonConverter(typeof(StepJsonConverter))]
    public abstract partial class ArmObject;

    [JsonConverter(typeof(StepJsonConverter))]
    public abstract partial class MimEntity;

    [JsonConverter(typeof(StepJsonConverter))]
    public abstract partial class SelectValue;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class StepInstance;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class StepDocument;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class Occurrence;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class AssemblyNode;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class AssemblyTree;

    [JsonConverter(typeof(StepJsonConverter))]
    public sealed partial class PlacementMatrix;
}

namespace StepModules.Part21
{
    [JsonConverter(typeof(StepJsonConverter))]
    public readonly partial struct Parameter;
}
#endif
