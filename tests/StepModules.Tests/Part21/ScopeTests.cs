using StepModules.Arm;
using StepModules.Json;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Part21;

public class ScopeTests
{
    private const string Nested = """
        #1=&SCOPE
        #2 = &SCOPE #3=CARTESIAN_POINT('',(0.,0.,0.)); ENDSCOPE /#3/ VERTEX_POINT('corner',#3);
        ENDSCOPE /* exports */ /#2, #3/ VERTEX_LOOP('loop',#2);
        #4=&SCOPE ENDSCOPE (REPRESENTATION_ITEM('both')TOPOLOGICAL_REPRESENTATION_ITEM()VERTEX());
        """;

    [Fact]
    public void ScopesNestAndExport()
    {
        var document = Samples.FromRecords(Nested);
        document.Instances.Select(one => one.Number).Should().Equal(3, 2, 1, 4);
        document.Get<RepresentationItem>(4).Name.Should().Be("both");
        document.Find(3).ReferencedBy.Should().Equal(document.Find(2));
        document.Find(1).References.Should().Equal(document.Find(2));
        document.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void AnOwnerIsChangedInItsPlaceAndNeverRemoved()
    {
        var document = Samples.FromRecords(Nested);
        var before = document.Text();
        document.Get<RepresentationItem>(1).Name = "ring";
        document.Text().Should().Be(before.Replace("'loop'", "'ring'"));
        document.Invoking(one => one.Remove(one.Get<RepresentationItem>(1))).Should().Throw<StepEditException>()
            .WithMessage("*SCOPE*");
    }

    [Fact]
    public void JsonKeepsEveryInstance()
    {
        using var json = new MemoryStream();
        StepJson.Save(Samples.FromRecords(Nested), json);
        json.Position = 0;
        StepJson.Load(json).Instances.Select(one => (one.Number, one.TypeName))
            .Should().Equal(Samples.FromRecords(Nested).Instances.Select(one => (one.Number, one.TypeName)));
    }

    [Fact]
    public void AScopeMayBeLongerThanAChunkOfTheScan()
    {
        var points = string.Concat(Enumerable.Range(2, 100_000).Select(i => $"#{i}=CARTESIAN_POINT('',(0.,0.,0.));\n"));
        Samples.FromRecords($"#1=&SCOPE\n{points}ENDSCOPE VERTEX_POINT('far',#2);").Get<RepresentationItem>(1).Name
            .Should().Be("far");
    }

    [Theory]
    [InlineData("#1=&SCOPE #2=VERTEX('');", "#1 is broken: its scope is never closed")]
    [InlineData("#2=VERTEX('');ENDSCOPE VERTEX('');", "this ENDSCOPE closes no scope*")]
    public void HalfAScopeIsAWarning(string records, string message)
    {
        var document = Samples.FromRecords(records);
        document.Instances.Should().ContainSingle().Which.Number.Should().Be(2);
        document.Warnings.Should().ContainSingle().Which.Message.Should().Match(message);
    }
}
