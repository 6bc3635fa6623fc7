using StepModules.Part21;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Documents;

public class ParameterTests
{
    [Fact]
    public void A_foreign_parameter_is_read_and_set_by_name_and_only_its_record_changes()
    {
        var document = Stand.Load();
        var face = document.Find(78);
        var (plane, other) = (document.Find(face.GetParameter("face_geometry").Reference), document.Find(87));

        face.SetParameter("SAME_SENSE", Parameter.FromEnumeration("F"));
        face.SetParameter("face_surface.face_geometry", Parameter.FromReference(87));
        face.SetParameter("name", Parameter.FromString("lid"));

        document.Records().Except(Stand.Load().Records()).Should().Equal("#78=ADVANCED_FACE('lid',(#75),#87,.F.);");
        plane.ReferencedBy.Should().BeEmpty();
        other.ReferencedBy.Should().Contain(face);
        document.Scan<Mim.RepresentationItem>().Single(item => item.Name == "lid")
            .Instance.GetParameter("same_sense").Text
            .Should().Be("F");
    }

    [Fact]
    public void An_unknown_entitys_parameter_is_set_by_its_place()
    {
        var document = Stand.And("#900=(WIDGET(1,'a')ZONE(2.));");

        document.Find(900).SetParameter(1, 0, Parameter.FromReal(2.5));

        document.Records().Should().Contain("#900=(WIDGET(1,'a')ZONE(2.5));");
        document.InstancesOf("zone").Should().ContainSingle();
        Assert.Throws<ArgumentOutOfRangeException>(() => document.Find(900).SetParameter(0, 2, Parameter.Missing));
    }

    [Fact]
    public void A_value_that_breaks_a_rule_or_refers_to_nothing_is_refused()
    {
        var document = Stand.And("#900=CIRCLE('',#134);");

        document.ShouldRefuse(() => document.Find(149).SetParameter("red", Parameter.FromReal(2)), "*colour_rgb.wr1*");
        document.ShouldRefuse(
            () => document.Find(78).SetParameter("face_geometry", Parameter.FromReference(999)), "*#999*");
        Assert.Throws<ArgumentException>(() => document.Find(78).GetParameter("radius"))
            .Message.Should().Contain("same_sense");
        Assert.Throws<StepException>(() => document.Find(900).GetParameter("radius")).Message.Should().Contain("#900");
    }

    [Fact]
    public void Instances_are_listed_by_their_entity_its_supertypes_and_its_short_name()
    {
        var document = Stand.Load();
        long[] faces = [78, 88, 98, 107, 117, 126];

        foreach (var name in (string[])["advanced_face", "FACE", "ADVFC"])
            document.InstancesOf(name).Select(face => face.Number).Should().Equal(faces);
        document.InstancesOf("toroidal_surface").Should().BeEmpty();
        Assert.Throws<ArgumentException>(() => document.InstancesOf("advanced_fase"));
    }
}
