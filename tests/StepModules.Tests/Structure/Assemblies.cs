using System.Globalization;
using System.Text;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Structure;

/// <summary>The documents that the tests of structure share.</summary>
internal static class Assemblies
{
    public static StepDocument Reported(string name) => StepDocument.Load(Repository.Case($"reported/{name}.step"));

    /// <summary>The sample assembly with pieces of its text replaced, given as old and new in turn.</summary>
    public static StepDocument StandWith(params string[] changes) => Changed(Stand.Text, changes);

    public static StepDocument ReportedWith(string name, params string[] changes) =>
        Changed(File.ReadAllText(Repository.Case($"reported/{name}.step")), changes);

    /// <summary>Levels that each place the next some times, 1 mm along x. The top is <c>L0</c>.</summary>
    public static StepDocument Nested(int levels, int uses)
    {
        var text = new StringBuilder("""
            #1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT_DEFINITION_CONTEXT('',#1,'');
            #4=CARTESIAN_POINT('',(0.,0.,0.));#5=AXIS2_PLACEMENT_3D('',#4,$,$);#6=CARTESIAN_POINT('',(1.,0.,0.));
            #7=AXIS2_PLACEMENT_3D('',#6,$,$);#8=ITEM_DEFINED_TRANSFORMATION('',$,#5,#7);#9=REPRESENTATION_CONTEXT('','');
            """);
        var step = 6 + (4 * uses);
        for (var (level, n) = (0, 10); level <= levels; level++, n += step)
        {
            text.Append(CultureInfo.InvariantCulture, $"""
                #{n}=PRODUCT('L{level}','L{level}',$,(#2));#{n + 1}=PRODUCT_DEFINITION_FORMATION('',$,#{n});
                #{n + 2}=PRODUCT_DEFINITION('',$,#{n + 1},#3);#{n + 3}=PRODUCT_DEFINITION_SHAPE('',$,#{n + 2});
                #{n + 4}=SHAPE_REPRESENTATION('',(#5,#7),#9);#{n + 5}=SHAPE_DEFINITION_REPRESENTATION(#{n + 3},#{n + 4});
                """);
            for (var u = n + 6; u < n + step && level < levels; u += 4)
            {
                text.Append(CultureInfo.InvariantCulture, $"""
                    #{u}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('{u}','',$,#{n + 2},#{n + step + 2},$);
                    #{u + 1}=PRODUCT_DEFINITION_SHAPE('',$,#{u});#{u + 2}=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{u + 3},#{u + 1});
                    #{u + 3}=(REPRESENTATION_RELATIONSHIP('',$,#{n + step + 4},#{n + 4})
                    REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#8)SHAPE_REPRESENTATION_RELATIONSHIP());
                    """);
            }
        }

        return Samples.FromRecords(text.ToString());
    }

    public static void ShouldBeNear(this Xyz? actual, double x, double y, double z) =>
        (actual - new Xyz(x, y, z))!.Value.Length.Should()
            .BeLessThan(1e-6, "{0} should be {1}", actual, new Xyz(x, y, z));

    public static void ShouldBeNear(this Xyz actual, double x, double y, double z) =>
        ((Xyz?)actual).ShouldBeNear(x, y, z);

    private static StepDocument Changed(string text, string[] changes)
    {
        foreach (var change in changes.Chunk(2))
        {
            text.Should().Contain(change[0]);
            text = text.Replace(change[0], change[1], StringComparison.Ordinal);
        }

        return Samples.FromText(text);
    }
}
