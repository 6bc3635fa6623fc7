namespace StepModules.Protocols.Tests;

public class PlantedFaultTests
{
    // A loop of two curved edges between two vertices, and a placement.
    private const string Sound = """
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA((''));ENDSEC;DATA;
        #1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)REPRESENTATION_CONTEXT('',''));
        #2=SHAPE_REPRESENTATION('',(#5,#24,#30),#1);
        #3=DIRECTION('',(0.,0.,1.));
        #4=DIRECTION('',(1.,0.,0.));
        #5=AXIS2_PLACEMENT_3D('',#10,#3,#4);
        #10=CARTESIAN_POINT('',(0.,0.,0.));
        #11=CARTESIAN_POINT('',(1.,1.,0.));
        #12=CARTESIAN_POINT('',(2.,0.,0.));
        #13=(BOUNDED_CURVE()B_SPLINE_CURVE(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.F.)
          B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()
          RATIONAL_B_SPLINE_CURVE((1.,0.5,1.))REPRESENTATION_ITEM(''));
        #20=VERTEX_POINT('',#10);
        #21=VERTEX_POINT('',#12);
        #22=EDGE_CURVE('',#20,#21,#13,.T.);
        #23=EDGE_CURVE('',#20,#21,#13,.T.);
        #24=VERTEX_POINT('',#11);
        #25=ORIENTED_EDGE('',*,*,#22,.T.);
        #26=ORIENTED_EDGE('',*,*,#23,.F.);
        #30=EDGE_LOOP('',(#25,#26));
        ENDSEC;END-ISO-10303-21;
        """;

    public static TheoryData<string, string, string, string> Faults
    {
        get
        {
            (string Sound, string Faulty, string Finding)[] faults =
            [
                ("(0.,0.,1.)", "(0.,0.,0.)", "#3 direction.wr1"),
                ("((3,3),(0.,1.)", "((3,2),(0.,1.)", "#13 b_spline_curve_with_knots.wr1"),
                ("((3,3),(0.,1.)", "((3,3),(0.,1.,2.)", "#13 b_spline_curve_with_knots.wr2"),
                ("(1.,0.5,1.)", "(1.,0.5,-1.)", "#13 rational_b_spline_curve.wr2"),
                ("#23=EDGE_CURVE('',#20,", "#23=EDGE_CURVE('',#24,", "#30 edge_loop.wr1"),
                ("#23=EDGE_CURVE('',#20,#21", "#23=EDGE_CURVE('',#20,#24", "#30 path.wr1"),
                ("(1.,1.,0.)", "(1.,1.)", "#11 compatible_dimension.wr1"),
                ("(1.,0.,0.)", "(0.,0.,2.)", "#5 axis2_placement_3d.wr4"),
            ];
            TheoryData<string, string, string, string> cases = [];
            foreach (var (sound, faulty, finding) in faults)
            {
                cases.Add("Ap214", sound, faulty, finding);
                cases.Add("Ap203", sound, faulty, finding);
            }

            return cases;
        }
    }

    [SharedTheory]
    [MemberData(nameof(Faults))]
    public void A_fault_in_geometry_is_caught_by_the_published_rule(
        string protocol, string sound, string faulty, string finding)
    {
        var planted = Findings(protocol, Sound.Replace(sound, faulty, StringComparison.Ordinal));

        planted.Except(Findings(protocol, Sound)).Should().Contain(finding);
    }

    [SharedTheory]
    [InlineData("(0.,0.,1.)", "(0.,0.,0.)", "direction.wr1", Severity.Error, Impact.Damage)]
    [InlineData("#20,#21,#13,.T.", "#20,#3,#13,.T.", "wrong-type", Severity.Error, Impact.Damage)]
    [InlineData("EDGE_LOOP", "TEAPOT", "unknown-entity", Severity.Error, Impact.Conformance)]
    [InlineData("#24=VERTEX_POINT('',#11)", "#24=TESSELLATED_ITEM('')",
        "unknown-entity", Severity.Warning, Impact.Conformance)]
    public void A_finding_under_a_protocol_has_an_impact(
        string sound, string faulty, string rule, Severity severity, Impact impact) =>
        Protocols.Validate("Ap214", Sound.Replace(sound, faulty, StringComparison.Ordinal)).Findings
            .Select(finding => (finding.Rule, finding.Severity, finding.Impact))
            .Should().Contain((rule, severity, impact));

    private static IEnumerable<string> Findings(string protocol, string text) =>
        Protocols.Validate(protocol, text).Findings.Select(finding => $"#{finding.Instance} {finding.Rule}");
}
