// Where a type names no converter, on .NET Framework or in code that 1.0 generated, the serializer would go by its
// properties and read an empty object. It stops at this one instead, which is private so that data binding does not
// meet it. System.Text.Json 6 refuses the property itself, by name.
using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Json;

#pragma warning disable CA1822, IDE0051 // Only the serializer uses the property, and it skips static ones.

namespace StepModules
{
    public abstract partial class StepEntity
    {
        [JsonInclude, JsonConverter(typeof(MissingConverter))]
        private bool NeedsStepJsonConverterInOptions => false;
    }

    public abstract partial class SelectValue
    {
        [JsonInclude, JsonConverter(typeof(MissingConverter))]
        private bool NeedsStepJsonConverterInOptions => false;
    }

    public sealed partial class StepInstance
    {
        [JsonInclude, JsonConverter(typeof(MissingConverter))]
        private bool NeedsStepJsonConverterInOptions => false;
    }

    public sealed partial class StepDocument
    {
        [JsonInclude, JsonConverter(typeof(MissingConverter))]
        private bool NeedsStepJsonConverterInOptions => false;
    }
}

namespace StepModules.Part21
{
    public readonly partial struct Parameter
    {
        [JsonInclude, JsonConverter(typeof(MissingConverter))]
        private bool NeedsStepJsonConverterInOptions => false;
    }
}

namespace StepModules.Json
{
    internal sealed class MissingConverter : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => true;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException(
                "Add a StepJsonConverter to JsonSerializerOptions.Converters. On .NET Framework, and in code that " +
                "was generated for it or by StepModules 1.0, the classes do not name it themselves.");
    }
}
