using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

/// <summary>A copy of the bracket that a test edits in place, call by call.</summary>
internal sealed class Workpiece : IDisposable
{
    /// <summary>Gives product #3 a shape: solid #70, with faces #72 and #73.</summary>
    public static readonly (string, string) Solid = Cli.Records(
        """
        #60=PRODUCT_DEFINITION_FORMATION('1',$,#3);
        #61=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
        #62=PRODUCT_DEFINITION('design',$,#60,#61);
        #63=PRODUCT_DEFINITION_SHAPE('',$,#62);
        #64=SHAPE_DEFINITION_REPRESENTATION(#63,#65);
        #65=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#70),#12);
        #70=MANIFOLD_SOLID_BREP('body',#71);
        #71=CLOSED_SHELL('',(#72,#73));
        #72=ADVANCED_FACE('front',(#75),#74,.T.);
        #73=ADVANCED_FACE('back',(#75),#74,.F.);
        #74=PLANE('',#14);
        #75=FACE_BOUND('',#76,.T.);
        #76=VERTEX_LOOP('',#77);
        #77=VERTEX_POINT('',#13);
        """);

    private readonly TemporaryFolder _folder = new();

    public Workpiece(params (string Old, string New)[] changes) => File.WriteAllText(Path, Cli.BracketWith(changes));

    public string Path => _folder.PathOf("piece.step");

    public JsonNode Report => Read("inspect --json").Json;

    public Outcome Read(string call) => Cli.Run([.. call.Split(' '), Path]).Succeeded();

    /// <summary>Runs an edit, which must succeed and leave a valid file.</summary>
    public Outcome Edit(string call)
    {
        var outcome = Cli.Run([.. call.Split(' '), Path, "-o", Path]).Succeeded();
        Read("validate").Output.Should().Contain("0 errors");
        return outcome;
    }

    public void ShouldRefuse(string call, string reason)
    {
        var before = File.ReadAllBytes(Path);
        Cli.Run([.. call.Split(' '), Path, "-o", Path]).ShouldRefuse(reason);
        File.ReadAllBytes(Path).Should().Equal(before);
        Directory.GetFiles(_folder.Root).Should().Equal(Path);
    }

    public void Dispose() => _folder.Dispose();
}
