using System.Text;
using CsCheck;
using StepModules.Part21;

namespace StepModules.Tests.Part21;

public class StringTests
{
    [Theory]
    [InlineData("''", "")]
    [InlineData("''''", "'")]
    [InlineData("'a'\r\n'b'", "a'b")]
    [InlineData(@"'a\\'", @"a\")]
    [InlineData(@"'\\S\\'", @"\S\")]
    [InlineData(@"'\X\e4\X\0A'", "ä\n")]
    [InlineData(@"'\S\\\S\'\S\,'", "Ü§¬")]
    [InlineData(@"'\S\''", "§")]
    [InlineData(@"'\S\''4'", "§4")]
    [InlineData(@"'\X2\0421\X0\\S\''", "С§")]
    [InlineData(@"'\PB\\S\9\PG\\S\a\PA\\S\a'", "šαá")]
    [InlineData(@"'\X2\D842DFB7\X0\\X4\00020BB7\X0\'", "𠮷𠮷")]
    [InlineData(@"'a\N\b'", "ab")]
    [InlineData("'\\\nS\r\\\nd'", "ä")]
    [InlineData("'\u00C3\n\u00A4'", "ä")]
    [InlineData("'x'');\n#2=B(''y'", "x');#2=B('y")]
    [InlineData("'/* ENDSEC; END-ISO-10303-21;'", "/* ENDSEC; END-ISO-10303-21;")]
    public void A_regular_string_is_decoded_without_a_warning(string spelling, string text)
    {
        var file = Files.LoadData($"#1=A({spelling},#2);\n#2=B('next');");

        file.ValuesOf(1).Should().Equal(Parameter.FromString(text), Parameter.FromReference(2));
        file.AllWarningCodes().Should().BeEmpty();
    }

    [Theory]
    [InlineData("'ASS'Y'", "ASS'Y", "lone-apostrophe")]
    [InlineData("'the 'top' face'", "the 'top' face", "lone-apostrophe")]
    [InlineData("'pipe 5''", "pipe 5'", "lone-apostrophe")]
    [InlineData("''tis'", "'tis", "lone-apostrophe")]
    [InlineData("'o'clock; it's'", "o'clock; it's", "lone-apostrophe")]
    [InlineData("'Bob's 5', 6 wide'", "Bob's 5', 6 wide", "lone-apostrophe")]
    [InlineData("'the users', not ours'", "the users', not ours", "lone-apostrophe")]
    [InlineData("'pipe (5') long'", "pipe (5') long", "lone-apostrophe")]
    [InlineData(@"'C:\parts\'", @"C:\parts\", "lone-backslash")]
    [InlineData(@"'C:\new\S\'", @"C:\new\S\", "lone-backslash")]
    [InlineData(@"'\\server\N\PC\X2\a.stp'", @"\\server\N\PC\X2\a.stp", "lone-backslash")]
    [InlineData(@"'D:\J\X\F6rg\a'", @"D:\Jörg\a", "lone-backslash")]
    [InlineData(@"'\X2\042'", @"\X2\042", "lone-backslash")]
    [InlineData(@"'\X4\00110000\X0\'", @"\X4\00110000\X0\", "lone-backslash")]
    [InlineData("'5 \u0080'", "5 €", "code-page")]
    public void An_irregular_string_is_recovered_with_a_warning_at_load(string spelling, string text, string code)
    {
        var file = Files.LoadData($"#1=A({spelling},#2);\n#2=B('','next');");

        file.Warnings.Should().ContainSingle().Which.Should().BeEquivalentTo(
            new { Code = code, Line = Files.FirstLine, Column = 6, Count = 1 });
        file.ValuesOf(1).Should().Equal(Parameter.FromString(text), Parameter.FromReference(2));
        file.ValuesOf(2)[1].Text.Should().Be("next");
    }

    [Fact]
    public void A_file_gets_one_warning_about_its_code_page_which_names_the_option()
    {
        var file = Files.LoadData("/* \u00E4 */\n#1=A('\u00E4');\n#2=A('\u00F6');\n#3=A('\u00C3\u00BC');");

        var warning = file.Warnings.Should().ContainSingle().Which;
        (warning.Line, warning.Count).Should().Be((Files.FirstLine + 1, 1));
        warning.Message.Should().ContainAll("UTF-8", "windows-1252", "StepLoadOptions.Encoding", "--encoding");
        file.ValuesOf(3)[0].Text.Should().Be("ü");
    }

    [Fact]
    public void Utf8_stays_utf8_when_a_code_page_is_named()
    {
        var options = new StepLoadOptions { Encoding = Files.CodePage("gbk") };

        var file = Files.Load(Encoding.UTF8.GetBytes(Files.Wrap("#1=A('Gehäuse');")), options);

        file.ValuesOf(1)[0].Text.Should().Be("Gehäuse");
    }

    [Fact]
    public void A_string_that_is_utf8_by_chance_follows_the_rest_of_the_file()
    {
        var gbk = Files.CodePage("gbk");

        var file = Files.Load(gbk.GetBytes(Files.Wrap("#1=A('图','加工面');")), new StepLoadOptions { Encoding = gbk });

        file.ValuesOf(1).Select(value => value.Text).Should().Equal("图", "加工面");
    }

    [Fact]
    public void A_cut_record_also_shows_that_the_file_is_in_its_code_page()
    {
        var options = new StepLoadOptions { Encoding = Files.CodePage("gbk"), Salvage = true };
        var cut = options.Encoding.GetBytes("ISO-10303-21;HEADER;ENDSEC;DATA;#1=A('图');#2=A('加工面',");

        Files.Load(cut, options).ValuesOf(1)[0].Text.Should().Be("图");
    }

    [Fact]
    public void Half_a_character_does_not_swallow_an_apostrophe()
    {
        var options = new StepLoadOptions { Encoding = Files.CodePage("shift_jis") };

        var file = Files.LoadData("#1=A('i\u0082''s');", options);

        file.ValuesOf(1)[0].Text.Should().Match("i?'s");
        file.AllWarningCodes().Should().NotContain("lone-apostrophe");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Bytes_that_the_named_encoding_lacks_are_warned_of(bool encodingThrows)
    {
        var options = new StepLoadOptions { Encoding = new UTF8Encoding(false, encodingThrows) };

        var file = Files.LoadData("#1=A('\u00E4');", options);

        file.ValuesOf(1)[0].Text.Should().HaveLength(1);
        file.Warnings.Should().ContainSingle().Which.Message.Should().Contain("not valid in the encoding");
    }

    [Fact]
    public void Any_string_is_written_in_printable_ascii_and_reads_back()
    {
        var piece = Gen.OneOf(
            Gen.Char.Select(c => c.ToString()),
            Gen.OneOf("'", "\\", "\\S\\", "\\X2\\", "\\X0\\", ",", ")", ";", "\n", "#1=", "/*", " ", "𠮷", "\uD800"));

        Seeded.Check(piece.Many(0, 12).Select(string.Concat), 3000, text =>
        {
            var value = Parameter.FromString(text);
            var saved = ExchangeFile.CreateEmpty().Save(new Edits { Added = { (1, Files.Simple("A", value, value)) } });

            saved.All(c => c is (>= 32 and < 127) or 10).Should().BeTrue();
            Files.Load(saved, new StepLoadOptions { Strict = true }).ValuesOf(1).Should().Equal(value, value);
        });
    }
}
