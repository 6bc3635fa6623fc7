using System.Reflection;
using System.Runtime.CompilerServices;

namespace StepModules.Package.Tests;

public class PublicApiTests
{
    private const string Update = "UPDATE_API=1 dotnet test tests/StepModules.Package.Tests --filter PublicApiTests";

    private static readonly List<string> Actual = ApiListing.Of(typeof(StepDocument).Assembly);

    [Fact]
    public void Nothing_that_was_shipped_has_gone() => ApiListing.Shipped.Except(Actual).Should().BeEmpty();

    [Fact]
    public void What_is_new_is_listed()
    {
        var (path, added) =
            (Repository.PathOf("src/StepModules/PublicApi.Unshipped.txt"), Actual.Except(ApiListing.Shipped).ToList());
        if (Environment.GetEnvironmentVariable("UPDATE_API") == "1" && !Repository.IsCi)
            File.WriteAllText(path, string.Concat(added.Select(line => line + "\n")));

        var listed = File.ReadAllLines(path);
        added.Except(listed).Concat(listed.Except(added))
            .Should().BeEmpty($"the API is a promise; if the change is meant, run {Update}");
    }

    [Fact]
    public void Each_method_with_a_params_collection_takes_single_items_in_older_CSharp_too()
    {
        var methods = typeof(StepDocument).Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly))
            .Where(
                method => method.GetParameters() is [.., var last] && last.IsDefined(typeof(ParamCollectionAttribute)))
            .ToList();

        methods.Should().NotBeEmpty();
        methods.Where(method => !HasArrayOverload(method)).Should().BeEmpty();

        static bool HasArrayOverload(MethodInfo method) =>
            method.GetParameters().Select(parameter => parameter.ParameterType).ToArray() is [.. var others, var last]
            && method.DeclaringType.GetMethod(
                method.Name, [.. others, last.GenericTypeArguments[0].MakeArrayType()]) is { } overload
            && overload.GetParameters()[^1].IsDefined(typeof(ParamArrayAttribute));
    }

    [Fact]
    public void The_identity_is_that_of_the_first_release() => typeof(StepDocument).Assembly.FullName
        .Should().Be("StepModules, Version=1.0.0.0, Culture=neutral, PublicKeyToken=712affc5d4abd1d5");
}
