using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using StepModules.Compiler.ReferencePages;
using StepModules.Generator;

namespace StepModules.Compiler.Tests.Documents;

public class ModulePageTests
{
    private const string Remedy = "it must be regenerated: dotnet run --project tools/StepModules.Generator -- "
        + "reference schemas --namespace StepModules -o docs/modules";

    private static readonly string Folder = Repository.PathOf("docs/modules");

    [Fact]
    public void The_checked_in_pages_and_diagrams_are_what_the_schemas_give()
    {
        var compilation = ExpressCompiler.Check(InputFiles.Read([Repository.PathOf("schemas")]));

        var files = ModulePages.Write(compilation, "StepModules", []);

        Directory.GetFiles(Folder).Select(Path.GetFileName).Should().BeEquivalentTo(
            files.Keys.Union(files.Keys.Select(name => name.Replace(".dot", ".svg", StringComparison.Ordinal))),
            Remedy);
        files.Where(file => File.ReadAllText(Path.Combine(Folder, file.Key)) != file.Value)
            .Select(file => file.Key).Should().BeEmpty(Remedy);
    }

    // The layout varies with Graphviz's version; the words do not.
    [Fact]
    public void Each_picture_has_the_words_of_its_source() =>
        Directory.GetFiles(Folder, "*.dot").Should().AllSatisfy(path =>
        {
            var words = Regex.Matches(File.ReadAllText(path), "label=<(.*)>")
                .SelectMany(label => Regex.Split(label.Groups[1].Value, "<[^>]*>"))
                .Where(text => text.Length > 0).Select(WebUtility.HtmlDecode);

            TextsOf(Path.ChangeExtension(path, "svg")).Order().Should().Equal(words.Order(), Remedy);
        });

    [Fact]
    public void A_page_has_names_rules_and_mapping_and_keeps_remarks_as_text()
    {
        var compilation = ExpressCompiler.Check(
        [
            new("a.exp", """
                (* # <b>Bold</b> [a](b) www.x.test

                   1. `item` _x_ &amp; *)
                SCHEMA paint_arm;
                ENTITY colour;
                  (* Red | green. *)
                  colour : OPTIONAL STRING;
                WHERE
                  WR1: colour <> '`|'; -- {colour} is <odd>
                END_ENTITY;
                END_SCHEMA;
                SCHEMA paint_mim; ENTITY tint; name : OPTIONAL STRING; END_ENTITY; END_SCHEMA;
                """),
            new("a.map", """
                MAPPING paint_arm TO paint_mim; -- Not about the entity.
                (* ```
                *)
                ENTITY colour : tint; colour : tint.name; END_ENTITY;
                """),
        ]);

        var page = ModulePages.Write(compilation, "My", [])["paint.md"];

        page.Split('\n').Should().ContainInOrder(
            @"\# \<b\>Bold\</b\> \[a\](b) www\.x.test",
            @"1\. \`item\` \_x\_ \&amp;",
            "| [colour](#colour) | `Colour` | `tint` |",
            "In C#, `My.Arm.Colour`.",
            @"| `colour` | `OPTIONAL STRING` | `string? Colour_` | Red \| green. |",
            @"| `colour.WR1` | `` colour <> '`\|' `` | {colour} is \<odd\> |",
            "````text",
            "(* ```",
            "ENTITY colour : tint; colour : tint.name; END_ENTITY;",
            "````",
            "In C#, `My.Mim.Tint`.");
        page.Should().NotContain("Not about");
    }

    internal static List<string> TextsOf(string svg)
    {
        using var reader = XmlReader.Create(svg, new() { DtdProcessing = DtdProcessing.Ignore });
        return [.. XDocument.Load(reader).Descendants().Where(e => e.Name.LocalName == "text").Select(e => e.Value)];
    }
}
