using StepModules.Generator;

namespace StepModules.Compiler.Tests.FrontEnd;

public class PublishedSchemaTests
{
    [SharedTheory]
    [InlineData("ap203", 6)]
    [InlineData("ap203e2", 5)]
    [InlineData("ap214e3", 21)]
    [InlineData("ap239-arm", 3)]
    [InlineData("ap242", 2)]
    [InlineData("ifc4", 3)]
    [InlineData("pdm12", 0)]
    public void A_long_form_has_no_fault_but_names_in_strings_that_it_does_not_declare(string name, int count)
    {
        var sources = InputFiles.Read([Repository.Shared($"express/long-forms/{name}.exp")]);

        var compilation = ExpressCompiler.Check(sources);

        compilation.Diagnostics.Select(diagnostic => diagnostic.Code)
            .Should().Equal(Enumerable.Repeat("EXP2013", count));
        compilation.Model.Entities.Should().HaveCountGreaterThan(200);
    }

    [SharedFact]
    public void Every_module_and_resource_parses_but_one_with_a_doubled_apostrophe()
    {
        var sources = InputFiles.Read([Repository.Shared("express/modules"), Repository.Shared("express/resources")]);

        var faults = ExpressCompiler.Check(sources).Diagnostics
            .Where(diagnostic => diagnostic.Code.StartsWith("EXP1", StringComparison.Ordinal))
            .Select(diagnostic => $"{Path.GetFileName(diagnostic.Span.Source.Path)}:{diagnostic.Span.Line}");

        sources.Should().HaveCountGreaterThan(500);
        faults.Distinct().Should().Equal("10303-0439-mim-ap239_product_life_cycle_support.exp:21");
    }
}
