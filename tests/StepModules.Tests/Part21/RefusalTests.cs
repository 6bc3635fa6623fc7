using System.Text;

namespace StepModules.Tests.Part21;

public class RefusalTests
{
    [Theory]
    [InlineData(" \r\n\0\0\0\0", "empty")]
    [InlineData("\u00EF\u00BB\u00BF", "empty")]
    [InlineData("\u00FF\u00FE", "empty")]
    [InlineData("<html><pre>ISO-10303-21;HEADER;", "HTML")]
    [InlineData("<?xml version='1.0'?><iso_10303_28/>", "XML")]
    [InlineData("{\"message\": \"Not Found\"}", "JSON")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("solid part\n facet normal 0 0 1", "STL")]
    [InlineData("                                                                        S      1\n", "IGES")]
    [InlineData("SCHEMA a;", "EXPRESS")]
    [InlineData("Rar!\u001A\u0007", "unpack")]
    [InlineData("hello", "not a STEP file")]
    [InlineData("\u0089PNG\r\n\u001A\n\0\0", "not a STEP file")]
    [InlineData("\0\0\0\u0018ftypmp42", "not a STEP file")]
    public void What_is_not_STEP_is_named(string content, string word) =>
        Files.Refusal(content, new StepLoadOptions { Salvage = true }).Reason.Should().Contain(word);

    [Theory]
    [InlineData("bracket.step")]
    [InlineData("forms/anchor-section.step")]
    [InlineData("forms/two-data-sections.step")]
    [InlineData("forms/comments.step")]
    public void A_file_cut_at_any_byte_is_called_truncated(string name)
    {
        var text = File.ReadAllText(Repository.Case(name), Encoding.Latin1);

        for (var length = 1; length < text.LastIndexOf("-21", StringComparison.Ordinal) + 3; length++)
            Files.Refusal(text[..length]).Reason.Should().Contain("truncated", "it is cut at {0}", length);
    }

    [Fact]
    public void A_refusal_has_the_name_line_and_column()
    {
        var refusal = Files.Refusal(Files.Head + "#1=A();\r\n#2=B('x", new StepLoadOptions { FileName = "upload" });

        (refusal.FileName, refusal.Line, refusal.Column).Should().Be(("upload", 9, 6));
        refusal.Message.Should().StartWith("upload(9,6): the file is truncated").And.Contain("Salvage");
    }

    [Theory]
    [InlineData(3)]
    [InlineData(256)]
    [InlineData(1000)]
    public void Nesting_is_allowed_up_to_its_limit(int limit)
    {
        static string Nested(int depth) => $"#1=A{new string('(', depth)}{new string(')', depth)};";
        var options = new StepLoadOptions { MaxNesting = limit };

        Files.LoadData(Nested(limit), options).Records().Should().Equal(Nested(limit));
        var refusal = Files.Refusal(Files.Wrap(Nested(limit + 1)), options);
        refusal.Reason.Should().ContainAll("limit", "MaxNesting");
        refusal.Column.Should().Be(5 + limit);
    }

    [Theory]
    [InlineData("#1=A('{0}');")]
    [InlineData("#1=A({0});")]
    [InlineData("#1=A(0.{0});")]
    [InlineData("#1=A(#{0});")]
    [InlineData("#1=A{0}();")]
    [InlineData("#1=(A{0}());")]
    public void A_token_past_the_limit_is_refused(string template)
    {
        string With(int length) =>
            Files.Wrap(template.Replace("{0}", new string('0', length), StringComparison.Ordinal));
        var options = new StepLoadOptions { MaxTokenLength = 100 };

        Files.Load(With(98), options).Count.Should().Be(1);
        Files.Refusal(With(101), options).Reason.Should().ContainAll("limit", "MaxTokenLength");
    }

    [Fact]
    public void A_limit_out_of_range_is_refused_when_it_is_set()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new StepLoadOptions { MaxNesting = 1001 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new StepLoadOptions { MaxTokenLength = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new StepLoadOptions { MaxDecompressedSize = -1 });
    }
}
