using StepModules.Compiler.Tests.FrontEnd;
using StepModules.Generator;

namespace StepModules.Compiler.Tests.Generation;

public class EntityClassTests
{
    private static readonly List<SourceText> Workshop =
        InputFiles.Read([Repository.PathOf("tests/StepModules.Compiler.Tests/Generation/workshop.exp")]);

    [Fact]
    public void Generated_classes_write_and_read_records_of_their_schema()
    {
        var said = GeneratedProgram.Run(Workshop, """
            var saw = new Saw { Name = "fret", Heft = 0.5, Held = Grip.LeftHand, Sharp = Logical.Unknown };
            var drill = new Drill { Name = "d", Volts = 18, Cordless = true, Bits = { 1.5, null, 3 } };
            var document = new StepDocument(Schemas.All);
            document.Add(saw);
            document.Add(drill);
            document.Add(new Rack
            {
                Count = 2, Tools = { saw, drill }, Grid = { new long[] { 1, 2 } },
                Limit = Load.FromMass(9), Mark = drill,
            });
            Array.ForEach(Records(document), record => Say(record));

            var rack = Reload(document).All<Rack>().Single();
            Powered motor = (Drill)rack.Tools[1];
            Say($"{rack.Tools[0].Weight == 0.5} {rack.Tools[0].Held} {rack.Grid[0][1]} {motor.Volts}");
            Say($"{rack.Limit.AsMass} {rack.Limit.AsSizes is null} {rack.Mark.As<Powered>() == motor}");
            Say(rack.Tools[0].Racks.Single() == rack);
            Say(string.Join(" ", Enum.GetNames<Grip>()));
            Say($"{Schemas.Workshop.Part} {Schemas.Workshop.Edition} {Schemas.Workshop.ObjectIdentifier}");
            Say(typeof(Tool).GetConstructor([]));
            Say(typeof(Drill).GetProperties().First(property => property.Name == "Held").CanWrite);
            """);

        said.Should().Equal(
            "#1=SAW('fret',0.5,.LEFT_HAND.,$,.U.,$);",
            "#2=DRILL('d',$,*,$,18,.T.,(1.5,$,3.));",
            "#3=RACK(2,(#1,#2),((1,2)),MASS(9.),#2);",
            "True LeftHand 2 18",
            "9 True True",
            "True",
            "LeftHand RightHand Both",
            "9001 2 { workshop \"1\" }",
            "null",
            "False");
    }

    [Fact]
    public void A_name_that_clashes_gains_an_underscore_and_hides_nothing()
    {
        var text = """
            SCHEMA schemas;
            (* </summary> ends nothing, nor does a line break:{BREAK}class X { & "quotes" \ *)
            ENTITY value; value, codec, codecs, instance, to_string, a_b, a__b : OPTIONAL REAL; END_ENTITY;
            ENTITY instance SUBTYPE OF (value); a_b : LOGICAL; schemas_definitions : logical_; END_ENTITY;
            ENTITY schemas; class : simple_type; step_list : SET OF codec; END_ENTITY;
            ENTITY codec; END_ENTITY;
            ENTITY mim_entity; END_ENTITY;
            ENTITY system; END_ENTITY;
            ENTITY entity_definition; END_ENTITY;
            ENTITY item; END_ENTITY;
            ENTITY holder; part : item; END_ENTITY;
            ENTITY part SUBTYPE OF (holder, item); SELF\holder.part : part; END_ENTITY;
            TYPE logical_ = ENUMERATION OF (a_1, a1, NOT_SET); END_TYPE;
            TYPE simple_type = SELECT (logical_, value); END_TYPE;
            FUNCTION f : BOOLEAN;
              ENTITY item; END_ENTITY;
              RETURN (EXISTS(item()));
            END_FUNCTION;
            END_SCHEMA;
            SCHEMA zz; ENTITY codec; END_ENTITY; END_SCHEMA;
            """.Replace("{BREAK}", "\u2028");

        var said = GeneratedProgram.Run([new("s.exp", text)], """
            string Own(Type type) =>
                string.Join(" ", type.GetProperties().Where(p => p.DeclaringType == type).Select(p => p.Name));
            Say(Own(typeof(Value)));
            Say(Own(typeof(Instance)));
            Say(Own(typeof(Part)));
            Say(string.Join(" ", Enum.GetNames<Logical>()));
            Say($"{new Schemas_().EntityDefinition} {new Codec_().EntityDefinition.Schema} {Schemas.Schemas_}");
            """);

        said.Should().Equal(
            "Value_ Codec Codecs Instance_ ToString_ AB AB_",
            "AB__ SchemasDefinitions",
            "Part_",
            "A1 A1_ NotSet",
            "schemas zz schemas");
    }

    [Fact]
    public void A_users_extension_of_a_built_in_select_is_a_valid_value_of_it()
    {
        var text = Sample.Wrap("""
            USE FROM presentation_organization_schema (layered_item);
            TYPE mine = SELECT BASED_ON layered_item WITH (tin); END_TYPE;
            ENTITY tin; END_ENTITY;
            ENTITY shelf; holds : layered_item; END_ENTITY;
            """);

        var said = GeneratedProgram.Run([new("s.exp", text)], """
            var document = new StepDocument(Schemas.All);
            document.Add(new Shelf { Holds = (Mine)document.Add(new Tin()) });
            Say(string.Join(" ", Records(document)));
            Say(string.Join(" ", Reload(document).Validate().Findings));
            """);

        said.Should().Equal("#1=TIN(); #2=SHELF(#1);", "");
    }

    [Fact]
    public void A_users_schema_builds_on_the_librarys_classes()
    {
        var text = Sample.Wrap("""
            USE FROM presentation_resource_schema (colour_rgb);
            USE FROM support_resource_schema (label);
            ENTITY paint SUBTYPE OF (colour_rgb); maker : label; WHERE WR1: red >= green; END_ENTITY;
            """);

        var said = GeneratedProgram.Run([new("s.exp", text)], """
            var document = new StepDocument(Schemas.All);
            document.Add(new Paint { Name = "rust", Red = 1, Green = 0.5, Blue = 0, Maker = "us" });
            Say(Records(document).Single());
            Say(Reload(document).All<StepModules.Mim.ColourRgb>().Single().GetType());
            Say(string.Join(" ", typeof(Paint).Assembly.ExportedTypes.Select(type => type.Name).Order()));
            """);

        said.Should().Equal("#1=PAINT('rust',1.,0.5,0.,'us');", "Made.Paint", "Paint Paint SchemaRules Schemas");
    }
}
