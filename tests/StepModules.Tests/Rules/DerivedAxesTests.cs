using StepModules.Mim;

namespace StepModules.Tests.Rules;

/// <summary>The axes that placements and transformation operators derive from the directions that they store.</summary>
public class DerivedAxesTests
{
    private const string Directions =
        "#70=DIRECTION('',(2.,0.,0.));#71=DIRECTION('',(0.,-3.,0.));#72=DIRECTION('',(5.,3.,4.));" +
        "#73=DIRECTION('',(3.,4.));#74=DIRECTION('',(1.,0.));";

    [Theory]
    [InlineData("AXIS2_PLACEMENT_3D('',#13,$,$)", new[] { 1.0, 0, 0, 0, 1, 0, 0, 0, 1 })]
    [InlineData("AXIS2_PLACEMENT_3D('',#13,#70,$)", new[] { 0.0, 1, 0, 0, 0, 1, 1, 0, 0 })]
    [InlineData("AXIS2_PLACEMENT_3D('',#13,#70,#72)", new[] { 0, 0.6, 0.8, 0, -0.8, 0.6, 1, 0, 0 })]
    [InlineData("AXIS2_PLACEMENT_3D('',#13,#70,#70)", new double[0])]
    [InlineData("AXIS2_PLACEMENT_2D('',#13,$)", new[] { 1.0, 0, 0, 1 })]
    [InlineData("AXIS2_PLACEMENT_2D('',#13,#73)", new[] { 0.6, 0.8, -0.8, 0.6 })]
    [InlineData("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#13,$,$)", new[] { 1.0, 0, 0, 0, 1, 0, 0, 0, 1 })]
    [InlineData("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,#71,#13,$,$)", new[] { 1.0, 0, 0, 0, -1, 0, 0, 0, 1 })]
    [InlineData("CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,$,#73,#13,$)", new[] { 0.8, -0.6, 0.6, 0.8 })]
    [InlineData("CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,#73,#74,#13,$)", new[] { 0.6, 0.8, 0.8, -0.6 })]
    public void Axes_are_perpendicular_and_of_length_1(string record, double[] expected)
    {
        var item = Bracket.With($"{Directions}#60={record};").All<GeometricRepresentationItem>()
            .Single(candidate => candidate.Instance.Number == 60);

        var axes = item.As<Axis2Placement3d>()?.P ?? item.As<Axis2Placement2d>()?.P
            ?? item.As<CartesianTransformationOperator3d>()?.U ?? item.As<CartesianTransformationOperator2d>().U;

        axes.SelectMany(axis => axis.DirectionRatios).Should().Equal(expected, (a, b) => Math.Abs(a - b) < 1e-12);
    }
}
