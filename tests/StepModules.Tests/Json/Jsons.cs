using System.Text;
using StepModules.Json;

namespace StepModules.Tests.Json;

/// <summary>Documents to and from JSON text.</summary>
internal static class Jsons
{
    public static string Json(this StepDocument document) => Written(stream => StepJson.Save(document, stream));

    public static string ArmForm(this StepDocument document) => Written(stream => StepJson.SaveArm(document, stream));

    public static StepDocument Load(string json, StepLoadOptions? options = null) =>
        StepJson.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)), options);

    /// <summary>A document whose instances start on line 2.</summary>
    public static string WithInstances(string instances) =>
        "{\"format\":\"step-document\",\"version\":1,\"header\":[],\"data\":[{\"instances\":[\n" + instances + "\n]}]}";

    public static string WithParameter(string parameter) =>
        WithInstances($$"""{"id":1,"type":"A","parameters":[{{parameter}}]}""");

    public static StepJsonException Refusal(Action read) => read.Should().ThrowExactly<StepJsonException>().Which;

    /// <summary>Every instance with its number and values, reals to the last bit.</summary>
    public static List<string> Values(this StepDocument document) =>
        [.. document.Instances.Select(instance => $"{instance}={string.Join(" ", instance.Parts)}")];

    private static string Written(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
