using System.Text.RegularExpressions;
using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>
/// On generated files with rich styles, edition 3 sections and faults, every fact that an edit does not name is the
/// same afterwards, or a warning names it.
/// </summary>
public class PreservationTests
{
    private const long Edge = 43;

    private static readonly long[] Items = [88, 98, 107, 117, Edge];

    /// <summary>The facts that each warning speaks of.</summary>
    private static readonly Dictionary<string, string> Excused = new()
    {
        ["reflectance-lost"] = "reflectance|shading|member",
        ["shading-lost"] = "shading",
        ["line-style-lost"] = "line style",
        ["style-name-lost"] = " name$",
        ["side-style-lost"] = "PRE_DEFINED_SURFACE_SIDE_STYLE",
        ["layer-description-lost"] = "description",
        ["layer-visibility-changed"] = "hidden",
    };

    [Fact]
    public void An_edit_changes_what_it_names_and_no_more()
    {
        var (random, warned, done) = (new Random(10303), new HashSet<string>(), 0);
        for (var round = 0; round < 600; round++)
        {
            var text = new RichFile(random).Text;
            var document = Samples.FromText(text);
            var (name, named, edit) = Choose(random, document);
            var (before, dangling) = (Facts(Samples.FromText(text)), Dangling(document));
            try
            {
                edit();
                done++;
            }
            catch (StepEditException)
            {
                document.Text().Should().Be(text);
                continue;
            }

            var codes = document.Warnings.Select(warning => warning.Code).Where(Excused.ContainsKey).ToList();
            var (saved, allowed) =
                (document.Reloaded(), string.Join('|', codes.Select(code => Excused[code]).Append(named)));
            var after = Facts(saved);
            warned.UnionWith(codes);
            before.Where(fact => after.GetValueOrDefault(fact.Key) != fact.Value && !Regex.IsMatch(fact.Key, allowed))
                .Should().BeEmpty("round {0} does {1} to\n{2}", round, name,
                    text[text.IndexOf("#200=", StringComparison.Ordinal)..]);
            Dangling(saved).Should().BeSubsetOf(dangling, "round {0} does {1}", round, name);
        }

        done.Should().BeGreaterThan(500);
        warned.Should().BeEquivalentTo(Excused.Keys, "the files must be rich enough to reach each loss");
    }

    /// <summary>An edit, and a pattern for the facts that it names.</summary>
    private static (string Name, string Named, Action Edit) Choose(Random random, StepDocument document)
    {
        var number = Items[random.Next(Items.Length)];
        var (item, own) = (document.Item(number), number == Edge ? $"^{number} line" : $"^{number} [A-Z]*");
        var amount = number == Edge ? 0 : random.Next(3) / 4.0;
        return random.Next(10) switch
        {
            0 or 1 => ($"colour {number}", $"{own} (colour|transparency)", () => item.SetColour(Stand.Rust, amount)),
            2 => ($"transparency {number}", $"{own} transparency", () => item.SetTransparency(amount)),
            3 or 4 => ($"clear {number}", $"{own} (colour|transparency|fill name)", item.ClearColour),
            5 => ($"wireframe {number}", $"^{number} [A-Z]* wireframe", random.Next(2) == 0
                ? item.ClearWireframe
                : () => item.SetWireframe(new BoundaryCurveAppearance { Style = Stand.Line("red") })),
            6 => ($"hide {number}", "^$", () => item.SetVisible(false)),
            7 => ("merge", "^layer B", () => Merge(document)),
            8 =>
                ($"take {number} off", $"^layer B (#{number}|description|hidden)",
                    () => document.RemoveFromLayer("B", item)),
            _ => ("remove A", "^layer A", () => document.RemoveLayer("A")),
        };
    }

    private static void Merge(StepDocument document)
    {
        var members = MembersOf(document, "B");
        document.MergeLayers("A", "B");
        MembersOf(document.Reloaded(), "A").Should().Contain(members);
    }

    private static List<string> MembersOf(StepDocument document, string id) =>
        [.. document.LayersById[id].SelectMany(layer => layer.Instance.Parts[0].Parameters[2].Items)
            .Select(one => $"{one}")];

    private static Dictionary<string, string> Facts(StepDocument document)
    {
        var facts = Items.SelectMany(item => StyleFacts.Of(document, item),
            (item, fact) => ($"{item} {fact.Key}", fact.Value))
            .ToDictionary();
        foreach (var layer in document.All<Layer>())
        {
            facts[$"layer {layer.Id} description"] = layer.Description;
            facts[$"layer {layer.Id} hidden"] = $"{!layer.IsVisible}";
            MembersOf(document, layer.Id).ForEach(member => facts[$"layer {layer.Id} {member}"] = "member");
        }

        foreach (var number in Regex.Matches(document.Text(), @"<a\d+>=#(\d+)").Select(match => Number(match)))
            facts[$"anchor {number}"] = document.Find(number)?.TypeName;
        facts["impostors"] =
            $"{document.Instances.Count(one => one.Is("colour_rgb") && one.Parts[0].Parameters[0].Text == "twin")}";
        return facts;
    }

    private static List<long> Dangling(StepDocument document) =>
        [.. Regex.Matches(document.Text(), @"#(\d+)").Select(Number).Distinct()
            .Where(number => document.Find(number) is null)];

    private static long Number(Match match) => long.Parse(match.Groups[1].Value, null);

    /// <summary>The sample assembly with random styles and layers. Items share styles now and then.</summary>
    private sealed class RichFile
    {
        private readonly Random _random;
        private readonly List<string> _records = [];

        public RichFile(Random random)
        {
            _random = random;
            string shared = null;
            foreach (var item in Items.Where(_ => Chance(0.85)))
                Add($"STYLED_ITEM('',({(item != Edge && shared is not null && Chance(0.2) ? shared : shared = Assignment(item))}),#{item})");
            foreach (var id in (string[])["A", "B"])
            {
                var layer = Add(
                    $"PRESENTATION_LAYER_ASSIGNMENT('{id}','{Name()}',({Some([.. Items.Select(item => $"#{item}")])}))");
                if (Chance(0.3))
                    Add($"INVISIBILITY(({layer}))");
            }

            var anchors = Enumerable.Range(200, _records.Count).Where(_ => Chance(0.08)).Select(n => $"<a{n}>=#{n};\n");
            var twins = Enumerable.Range(200, _records.Count).Where(_ => Chance(0.03))
                .Select(n => $"#{n}=COLOUR_RGB('twin',0.,0.,0.);\n");
            Text = Stand.Text.Replace("AUTOMOTIVE_DESIGN", Chance(0.5) ? "AP242_MANAGED" : "AUTOMOTIVE_DESIGN")
                .Replace("DATA;",
                    $"ANCHOR;\n{string.Concat(anchors)}ENDSEC;\nREFERENCE;\n#9000=<other.stp#x>;\nENDSEC;\nDATA;")
                .Replace("ENDSEC;\nEND-", $"{string.Concat(_records)}{string.Concat(twins)}ENDSEC;\nEND-");
        }

        public string Text { get; }

        private bool Chance(double share) => _random.NextDouble() < share;

        private string Name() => Chance(0.5) ? $"name {_records.Count}" : "";

        private string Add(string record)
        {
            _records.Add($"#{200 + _records.Count}={record};\n");
            return $"#{199 + _records.Count}";
        }

        /// <summary>The members that are there, now and then with one in another file or one that is nowhere.</summary>
        private string Join(params string[] members) =>
            string.Join(',', members.Append(Chance(0.1) ? "#9000" : Chance(0.1) ? "#9999" : null).OfType<string>());

        private string Some(string[] members) => Join([members[0], .. members.Skip(1).Where(_ => Chance(0.5))]);

        private string Maybe(double share, Func<string> make) => Chance(share) ? make() : null;

        private string Colour() => Add($"COLOUR_RGB('',0.{_random.Next(1, 10)},0.,1.)");

        private string Line() =>
            Add($"CURVE_STYLE('{Name()}',{Add("DRAUGHTING_PRE_DEFINED_CURVE_FONT('dashed')")},POSITIVE_LENGTH_MEASURE(0.7),{Colour()})");

        private string Fill(string colour) => Add($"FILL_AREA_STYLE('{Name()}',({Join(
            Add($"FILL_AREA_STYLE_COLOUR('{Name()}',{colour})"), Maybe(0.2, () => Add("FILL_AREA_STYLE_HATCHING('h',$,$,$,$,0.)")))}))");

        private string Rendering(string colour)
        {
            var method = Chance(0.5) ? ".NORMAL_SHADING." : ".DOT_SHADING.";
            string[] properties =
            [
                .. new[] { Maybe(0.6, () => Add("SURFACE_STYLE_TRANSPARENT(0.4)")),
                    Maybe(0.5, () => Add("SURFACE_STYLE_REFLECTANCE_AMBIENT(0.2)")) }
                    .OfType<string>(),
            ];
            return Add(properties.Length == 0
                ? $"SURFACE_STYLE_RENDERING({method},{colour})"
                : $"SURFACE_STYLE_RENDERING_WITH_PROPERTIES({method},{colour},({string.Join(',', properties)}))");
        }

        private string Usage(string side)
        {
            var (colour, isFilled) = (Colour(), Chance(0.85));
            var style = Maybe(0.07, () => Add("PRE_DEFINED_SURFACE_SIDE_STYLE('steel')"))
                ?? Add($"SURFACE_SIDE_STYLE('{Name()}',({Join(
                isFilled ? Add($"SURFACE_STYLE_FILL_AREA({Fill(colour)})") : null,
                Maybe(isFilled ? 0.5 : 1, () => Rendering(colour)),
                Maybe(0.3, () => Add($"SURFACE_STYLE_BOUNDARY({Line()})")))}))");
            return Add($"SURFACE_STYLE_USAGE(.{side}.,{style})");
        }

        private string Assignment(long item)
        {
            string[] sides = item == Edge
                ? []
                : _random.GetItems<string[]>([["BOTH"], ["NEGATIVE"], ["POSITIVE", "NEGATIVE"]], 1)[0];
            return Add($"PRESENTATION_STYLE_ASSIGNMENT(({Join([
                .. sides.Select(Usage),
                Maybe(item == Edge ? 1 : 0.2, Line),
                Maybe(item == Edge ? 0 : 0.1, () => Fill(Colour())),
                Maybe(0.2, () => Add("POINT_STYLE('dot',$,$,$)")),
            ])}))");
        }
    }
}
