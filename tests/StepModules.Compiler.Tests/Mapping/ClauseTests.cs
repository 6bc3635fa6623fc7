using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Mapping;

/// <summary>Several clauses, clauses from other modules, and complex instances, on the modules in Notes/.</summary>
public class ClauseTests
{
    public static IEnumerable<SourceText> Sources => Directory
        .GetFiles(Repository.PathOf("tests/StepModules.Compiler.Tests/Mapping/Notes"))
        .Select(path => new SourceText(Path.GetFileName(path), File.ReadAllText(path)));

    [Fact]
    public void Choices_that_a_later_module_adds_are_read_written_and_removed_in_the_lists_order() => Run(
        """
        #1=TOOL('saw'); #2=PRODUCT('P','',$,(#8)); #3=PRODUCT_DEFINITION_FORMATION('A',$,#2);
        #4=NOTE((#1,#9999,#2,#8,#3),$);
        """,
        """
        var note = document.All<Arm.Note>().Single();
        Say(string.Join(" ", note.Items.Select(item => item.Instance)));
        note.Items.Insert(1, new Arm.Tool { Name = "file" });
        Show("NOTE");
        note.Items.RemoveAt(0);
        note.Items.RemoveAt(2);
        Show("NOTE");
        document.Add(new Arm.Note { Items = { note.Items[0], note.Items[1], note.Items[0] } });
        Show("NOTE");
        """).Should().Equal(
        "#1 #2 #3",
        "#4=NOTE((#1,#9999,#10000,#8,#2,#3),$);",
        "#4=NOTE((#9999,#10000,#8,#2),$);",
        "#4=NOTE((#9999,#10000,#8,#2),$); #10001=NOTE((#10000,#2,#10000),$);");

    [Fact]
    public void A_single_value_moves_between_the_paths_of_its_choices() => Run(
        "#1=TOOL('saw'); #2=PRODUCT('P','',$,(#8)); #3=PRODUCT_DEFINITION_FORMATION('A',$,#2); #4=STAMP(#3);",
        """
        var stamp = document.All<Arm.Stamp>().Single();
        var version = stamp.Stamped;
        stamp.Stamped = document.All<Arm.Tool>().Single();
        Show("STAMP");
        Say(Reload(document).All<Arm.Stamp>().Single().Stamped.As<Arm.Tool>().Name);
        stamp.Stamped = version;
        Show("STAMP");
        Refused(() => stamp.Stamped = new Arm.Link { Name = "L" });
        stamp.Stamped = document.All<Arm.Tool>().Single();
        document.ApplyChanges();
        document.Remove(stamp);
        Show("STAMP");
        """).Should().Equal(
        "#4=STAMP($); #10=TOOL_STAMP(#4,#1);",
        "saw",
        "#4=STAMP(#3);",
        "The stamped of Stamp #4 cannot be written: no path is given for Link #11.",
        "");

    [Fact]
    public void A_users_module_adds_a_path_to_a_built_in_entity() => Run(
        "#1=REPRESENTATION_ITEM('a'); #2=PRESENTATION_LAYER_ASSIGNMENT('L','',(#1));",
        """
        var layer = document.All<StepModules.Arm.Layer>().Single();
        layer.LayeredElements.Add(new Arm.ToolMark { Name = "m" });
        Show("LAYER");
        document = Reload(document);
        layer = document.All<StepModules.Arm.Layer>().Single();
        Say(string.Join(" ", layer.LayeredElements.Select(item => item.Name)));
        layer.LayeredElements.RemoveAt(1);
        Show("LAYER");
        """).Should().Equal(
        "#2=PRESENTATION_LAYER_ASSIGNMENT('L','',(#1)); #11=MARK_ON_LAYER(#2,#10);",
        "a m",
        "#2=PRESENTATION_LAYER_ASSIGNMENT('L','',(#1));");

    [Fact]
    public void A_value_is_changed_by_the_clause_that_has_it_and_never_left_in_silence() => Run(
        """
        #1=TOOL('saw'); #2=NOTE((#1),$); #3=SIGNATURE(#2,'Ann'); #4=NOTE((#1),$); #5=OLD_SIGNATURE(#4,'Bo');
        """,
        """
        var notes = document.All<Arm.Note>().ToList();
        Say($"{notes[0].Author} {notes[1].Author}");
        notes[0].Author = "Cy";
        Show("=SIGNATURE");
        notes[0].Author = null;
        Show("=SIGNATURE");
        Refused(() => notes[1].Author = null);
        notes[1].Author = "Di";
        Show("NOTE");
        """).Should().Equal(
        "Ann Bo",
        "#3=SIGNATURE(#2,'Cy');",
        "",
        "The author of Note #4 cannot be written: the path by which it has 'Bo' can only be read.",
        "#2=NOTE((#1),$); #4=NOTE((#1),'Di');");

    [Fact]
    public void Members_behind_intermediate_instances_go_one_by_one_and_leave_the_rest() => Run(
        """
        #1=TOOL('saw'); #2=NOTE((#1),$); #3=PAGE(#2,(#4,#5,#6,#99)); #10=PAGE(#2,(#11));
        #4=DESCRIPTIVE_REPRESENTATION_ITEM('word','a'); #5=DESCRIPTIVE_REPRESENTATION_ITEM('word','b');
        #6=DESCRIPTIVE_REPRESENTATION_ITEM('title','t'); #11=DESCRIPTIVE_REPRESENTATION_ITEM('word','c');
        """,
        """
        var note = document.All<Arm.Note>().Single();
        Say(string.Join(" ", note.Words));
        note.Words.Remove("a");
        Show("PAGE");
        note.Words.Clear();
        Show("PAGE");
        Show("DESCRIPTIVE");
        """).Should().Equal(
        "a b c",
        "#3=PAGE(#2,(#5,#6,#99)); #10=PAGE(#2,(#11));",
        "#3=PAGE(#2,(#6,#99));",
        "#6=DESCRIPTIVE_REPRESENTATION_ITEM('title','t');");

    [Fact]
    public void An_entity_that_maps_to_a_complex_instance_needs_and_writes_every_part() => Run(
        """
        #1=SIZED_LINK('half',1.); #2=(LINK('whole')SIZED_LINK(2.)TURNED_LINK(30.,'degree'));
        #3=(LINK('other')SIZED_LINK(2.)TURNED_LINK(1.,'radian'));
        """,
        """
        Say(string.Join(" ", document.All<Arm.Link>().Select(link => link.GetType().Name)));
        document.All<Arm.RigidLink>().Single().Angle = 45;
        document.Add(new Arm.RigidLink { Name = "new", Length = 3, Angle = 90 });
        Show("degree");
        """).Should().Equal(
        "Link RigidLink Link",
        "#2=(LINK('whole')SIZED_LINK(2.)TURNED_LINK(45.,'degree')); " +
        "#10=(LINK('new')SIZED_LINK(3.)TURNED_LINK(90.,'degree'));");

    [Fact]
    public void A_change_of_choice_moves_an_object_to_the_other_of_two_unrelated_entities() => Run(
        """
        #2=PRODUCT('P','',$,(#8)); #3=PRODUCT_DEFINITION_FORMATION('A',$,#2); #4=NOTE((#2),$);
        #5=PRODUCT_CLAIM(#2,'mine',(#4));
        """,
        """
        var claim = document.All<Arm.Claim>().Single();
        claim.Owner = document.All<StepModules.Arm.ProductVersion>().Single();
        document.ApplyChanges();
        document.Add(new Arm.Claim { Owner = claim.Owner, Reason = "too", Notes = { claim.Notes[0] } });
        Show("CLAIM");
        """).Should().Equal("#5=VERSION_CLAIM(#3,'mine',(#4)); #10=VERSION_CLAIM(#3,'too',(#4));");

    [Fact]
    public void An_inverse_follows_every_clause_and_the_changes_that_are_pending() => Run(
        """
        #2=PRODUCT('P','',$,(#8)); #3=PRODUCT_DEFINITION_FORMATION('A',$,#2); #4=NOTE((#2),$); #5=NOTE((#2),$);
        #6=PRODUCT_CLAIM(#2,'first',(#4)); #7=VERSION_CLAIM(#3,'second',(#4));
        """,
        """
        var notes = document.All<Arm.Note>().ToList();
        Say(string.Join(" ", notes[0].Claims.Select(claim => claim.Reason)));
        notes[0].Claims[0].Notes[0] = notes[1];
        Say($"{notes[0].Claims.Single().Reason} {notes[1].Claims.Single().Reason}");
        """).Should().Equal("first second", "second first");

    [Fact]
    public void A_value_is_changed_and_removed_where_it_is_among_instances_of_other_paths() => Run(
        """
        #1=TOOL('saw'); #2=NOTE((#1),$); #3=PAGE(#2,(#4)); #10=PAGE(#2,(#5,#6));
        #4=DESCRIPTIVE_REPRESENTATION_ITEM('word','a'); #5=DESCRIPTIVE_REPRESENTATION_ITEM('word','b');
        #6=DESCRIPTIVE_REPRESENTATION_ITEM('summary','old');
        """,
        """
        var note = document.All<Arm.Note>().Single();
        note.Summary = "new";
        Show("summary");
        note.Summary = null;
        Show("PAGE");
        """).Should().Equal(
        "#6=DESCRIPTIVE_REPRESENTATION_ITEM('summary','new');",
        "#3=PAGE(#2,(#4)); #10=PAGE(#2,(#5));");

    [Fact]
    public void A_path_is_not_written_through_an_instance_that_leads_elsewhere() => Run(
        "#1=TOOL('saw'); #2=NOTE((#1),$); #3=SEAL(#2,#4); #4=SEAL_KIND('lead');",
        """
        var note = document.All<Arm.Note>().Single();
        note.IsSealed = true;
        Show("SEAL");
        note.IsSealed = false;
        Show("SEAL");
        """).Should().Equal(
        "#3=SEAL(#2,#4); #4=SEAL_KIND('lead'); #10=SEAL(#2,#11); #11=SEAL_KIND('wax');",
        "#3=SEAL(#2,#4); #4=SEAL_KIND('lead');");

    [Theory]
    [InlineData("both", "NEW_MARK")]
    [InlineData("early", "OLD_MARK")]
    public void Of_two_entities_a_new_instance_is_the_one_that_the_files_schema_has(string schema, string expected) =>
        GeneratedProgram.Run(
            [
                new("t.exp", """
                    SCHEMA a; ENTITY Mark; name : STRING; END_ENTITY; END_SCHEMA;
                    SCHEMA early;
                      ENTITY mark; name : STRING; END_ENTITY; ENTITY old_mark SUBTYPE OF (mark); END_ENTITY;
                    END_SCHEMA;
                    SCHEMA both; USE FROM early; ENTITY new_mark SUBTYPE OF (mark); END_ENTITY; END_SCHEMA;
                    """),
                new("t.map", "MAPPING a TO both; ENTITY Mark : (new_mark)(old_mark); name : mark.name; END_ENTITY;"),
            ],
            $$"""
            var document = new StepDocument(Schemas.All);
            document.Header.Schemas.Add("{{schema}}");
            document.Add(new Mim.OldMark { Name = "a" }).Instance.As<Arm.Mark>().Name = "b";
            document.Add(new Arm.Mark { Name = "c" });
            Say(string.Join(" ", Records(document)));
            """).Should().Equal($"#1=OLD_MARK('b'); #2={expected}('c');");

    private static List<string> Run(string records, string statements) => GeneratedProgram.Run(
        Sources,
        $$"""
        var text = @"ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('TOOL_MIM')); ENDSEC; DATA;
            {{records.Replace("; #", ";\n#", StringComparison.Ordinal)}}
            #8=PRODUCT_CONTEXT('',#9,'');
            #9=APPLICATION_CONTEXT('');
            ENDSEC; END-ISO-10303-21;";
        var document = StepDocument.Load(
            new MemoryStream(System.Text.Encoding.ASCII.GetBytes(text)), new() { Schemas = Schemas.All });
        Action<string> Show = word => Say(string.Join(" ", Records(document).Where(record => record.Contains(word))));
        Action<Action> Refused = change =>
        {
            change();
            try { document.ApplyChanges(); Say("accepted"); }
            catch (StepEditException refusal) { Say(refusal.Message); document.DiscardChanges(); }
        };
        {{statements}}
        """);
}
