using Mono.Cecil;

namespace StepModules.Package.Tests;

/// <summary>On .NET Framework, all but JSON must run with StepModules.dll alone.</summary>
public sealed class PortableLibraryTests : IDisposable
{
    private readonly ModuleDefinition _library =
        ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "netstandard2.0", "StepModules.dll"));

    public void Dispose() => _library.Dispose();

    [Fact]
    public void Only_the_JSON_types_use_another_assembly_than_netstandard()
    {
        var uses = _library.GetTypes()
            .SelectMany(type => TypesUsedBy(type).Select(used => (User: type, Used: used)))
            .Where(use => use.Used.Scope is AssemblyNameReference { Name: not "netstandard" } || IsJson(use.Used))
            .ToLookup(use => IsJson(use.User), use => $"{use.User} uses {use.Used} of {use.Used.Scope.Name}");

        uses[false].Distinct().Should().BeEmpty();
        uses[true].Should().Contain(use => use.EndsWith("of System.Text.Json", StringComparison.Ordinal));
    }

    private static bool IsJson(TypeReference type) =>
        type.DeclaringType is { } outer ? IsJson(outer) : type.Namespace == "StepModules.Json";

    private static IEnumerable<TypeReference> TypesUsedBy(TypeDefinition type)
    {
        // Attributes are loaded only when they are asked for, and data binding asks for none of a private property.
        var properties = type.Properties.Where(property => property.GetMethod is not { IsPrivate: true });
        IEnumerable<ICustomAttributeProvider> annotated = [type, .. type.Fields, .. properties, .. type.Methods];
        var bodies = type.Methods.Where(method => method.HasBody).Select(method => method.Body).ToList();
        IEnumerable<object> references =
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Fields,
            .. type.Methods,
            .. annotated.SelectMany(member => member.CustomAttributes).Select(attribute => attribute.AttributeType),
            .. bodies.SelectMany(body => body.Variables).Select(variable => variable.VariableType),
            .. bodies.SelectMany(body => body.ExceptionHandlers).Select(handler => handler.CatchType),
            .. bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand),
        ];
        return references.SelectMany(TypesIn).Distinct();
    }

    private static IEnumerable<TypeReference> TypesIn(object reference) => reference switch
    {
        GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(TypesIn),
        TypeSpecification composed => TypesIn(composed.ElementType),
        TypeReference type => [type],
        FieldReference field => [.. TypesIn(field.DeclaringType), .. TypesIn(field.FieldType)],
        GenericInstanceMethod generic =>
            [.. generic.GenericArguments.SelectMany(TypesIn), .. TypesIn(generic.ElementMethod)],
        MethodReference method => method.Parameters.Select(parameter => parameter.ParameterType)
            .Concat([method.DeclaringType, method.ReturnType]).SelectMany(TypesIn),
        _ => [],
    };
}
