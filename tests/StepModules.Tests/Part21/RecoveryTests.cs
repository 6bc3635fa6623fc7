namespace StepModules.Tests.Part21;

public class RecoveryTests
{
    [Theory]
    [InlineData("#2=B(1,(2;", "B(1,(2))")]
    [InlineData("#2=B(1,(2);", "B(1,(2))")]
    [InlineData("#2=B(1));", "B(1)")]
    [InlineData("#2=B(1,'open);", "B(1)")]
    [InlineData("#2=B(1,'cut off", "B(1)")]
    [InlineData("#2=B(1,#1,", "B(1,#1,#3)")]
    [InlineData("#2=B(1 2);", "B(1)")]
    [InlineData("#2=B(1,1.#INF);", "B(1,1.)")]
    [InlineData("#2=B(1,nan);", "B(1)")]
    [InlineData("#2=B(1,1.E999);", "B(1)")]
    [InlineData("#2=B(1,.T);", "B(1)")]
    [InlineData("#2=B(1,\"4F\");", "B(1)")]
    [InlineData("#2=B(1,C(1,2));", "B(1)")]
    [InlineData("#2=B(1,#99999999999999999999);", "B(1)")]
    [InlineData("#2=B(1)C(2);", "B(1)")]
    [InlineData("#2=B(1)\n#=C(#1);", "B(1)")]
    [InlineData("#2=(B(1)C(?)D(2));", "B(1) C() D()")]
    [InlineData("#2=B;", "B()")]
    [InlineData("#2=();", "()")]
    [InlineData("#2=;", "()")]
    public void A_broken_record_hides_no_other(string broken, string parts)
    {
        var text = Files.Wrap($"#1=A('a');\n{broken}\n#3=A('');\n#4=A('d');");
        var file = Files.Load(text);

        var record = file.Read(1);

        record.Fault.Should().NotBeNull();
        string.Join(' ', record.Parts.AsEnumerable()).Should().Be(parts);
        file.Records().Where((_, row) => row != 1).Should().Equal("#1=A('a');", "#3=A('');", "#4=A('d');");
        file.AllWarningCodes().Should().Equal("broken-record");
        file.Warnings[0].Count.Should().Be(1);
        file.Warnings[0].Message.Should().StartWith("#2 ");
        file.SaveText().Should().Be(text);
        RefusedWhenStrict(text, "broken-record");
    }

    [Theory]
    [InlineData("#1=A()\n#2=B();", "missing-semicolon", 0, 1)]
    [InlineData("#1=A();\n #2=B()", "missing-semicolon", 1, 2)]
    [InlineData("#1=A();;#2=B();", "stray-text", 0, 8)]
    [InlineData("#1=A();\ndon't do this\n#2=B();", "stray-text", 1, 1)]
    [InlineData("#1=A();\n#99999999999999999999=C();#2=B();", "stray-text", 1, 1)]
    [InlineData("#1=A();\n#2=B();\n<<<<<<< HEAD", "stray-text", 2, 1)]
    [InlineData("#1=A();\nDATA;#2=B();", "structure", 1, 1)]
    [InlineData("#1=A();ENDSEC;\n#2=B();", "structure", 1, 1)]
    public void A_fault_between_records_is_warned_of_at_load(string data, string code, int line, int column)
    {
        var file = Files.LoadData(data);

        file.Warnings.Should().ContainSingle().Which.Should().BeEquivalentTo(
            new { Code = code, Line = Files.FirstLine + line, Column = column });
        file.Records().Should().Equal("#1=A();", "#2=B();");
        file.AllWarningCodes().Should().Equal(code);
        RefusedWhenStrict(Files.Wrap(data), code);
    }

    [Theory]
    [InlineData("ISO-10303-21;\nHEADER", "From: a mailer\n\nISO-10303-21;\nHEADER", "stray-text")]
    [InlineData("HEADER;", "", "structure")]
    [InlineData("ENDSEC;\nDATA;", "DATA;", "structure")]
    [InlineData("DATA;", "", "structure")]
    [InlineData("ENDSEC;\nEND-", "END-", "structure")]
    [InlineData("END-ISO-10303-21;", "END-ISO-10303-21", "missing-semicolon")]
    [InlineData("END-ISO-10303-21;", "END-ISO-10303-21;\nISO-10303-21;", "stray-text")]
    [InlineData("'2;1');", "'2;1')", "missing-semicolon")]
    [InlineData("'2;1');", "?);", "broken-record")]
    [InlineData("(('S'));", "(('S'))#", "broken-record")]
    public void A_fault_in_the_sections_is_warned_of(string right, string wrong, string code)
    {
        var text = Files.Wrap("#1=A();").Replace(right, wrong, StringComparison.Ordinal);

        var file = Files.Load(text);

        file.Records().Should().Equal("#1=A();");
        file.Header.Schemas.Should().Equal("S");
        file.Header.Entities.Select(entity => entity.Name)
            .Should().Equal("FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA");
        file.AllWarningCodes().Should().Equal(code);
        RefusedWhenStrict(text, code);
    }

    [Fact]
    public void References_mean_the_first_of_a_repeated_number()
    {
        var file = Files.LoadData("#1=A();\n#1=B();\n#2=C(#1);\n#01=D();");

        file.RowOf(1).Should().Be(0);
        file.DuplicateRows.Should().Equal(1, 3);
        file.Referrers(0).Should().Equal(2);
        file.Warnings.Should().ContainSingle().Which.ToString().Should().Be(
            "line 9, column 1: #1 is defined again; references mean the first [duplicate-instance, 2 times]");
    }

    [Fact]
    public void Repeats_are_counted_once_however_often_and_in_whatever_order_they_are_read()
    {
        var text = Files.Wrap(string.Join('\n', Enumerable.Range(1, 5000).Select(number => $"#{number}=A(#0);")));
        var file = Files.Load(text);

        file.Read(4000);
        file.Read(4000);
        file.CheckAll();

        file.Warnings.Should().ContainSingle().Which.Should().BeEquivalentTo(
            new { Code = "unresolved-reference", Line = Files.FirstLine, Column = 6, Count = 5000 });
        RefusedWhenStrict(text, "unresolved-reference");
    }

    [Fact]
    public void Salvage_keeps_the_whole_records_wherever_the_data_is_cut_and_saves_a_whole_file()
    {
        string[] records = ["#1=A('a;b');", "#2=(B()C(#1));", "#3=A('c');"];
        var text = Files.Wrap(string.Join("\n/* ; */", records));

        for (var length = Files.Head.Length; length < text.Length - 2; length++)
        {
            var cut = text[..length];
            var whole = records.Where(cut.Contains).ToList();
            Files.Refusal(cut).Reason.Should().Contain("truncated");

            var file = Files.Load(cut, new StepLoadOptions { Salvage = true });

            file.Records().Should().Equal(whole);
            file.AllWarningCodes().Should().Equal("truncated");
            Files.Load(file.Save(), new StepLoadOptions { Strict = true }).Records().Should().Equal(whole);
        }
    }

    private static void RefusedWhenStrict(string text, string code) =>
        Files.Refusal(text, new StepLoadOptions { Strict = true })
            .Should().Match<StepFormatException>(refusal => refusal.Reason.Contains(code) && refusal.Line > 0);
}
