namespace StepModules.Compiler.Tests.Rules;

public class RecursionTests
{
    /// <summary>Far deeper than a thread's stack.</summary>
    private const int Long = 30_000;

    [Theory]
    [InlineData(500, 12)]
    [InlineData(6, 3000)]
    public void On_any_graph_recursion_gives_what_a_search_finds(int rounds, int largest)
    {
        var random = new Random(10303);
        for (var round = 0; round < rounds; round++)
        {
            var nodes = Enumerable.Range(1, random.Next(largest / 2, largest + 1)).ToArray();
            var marked = nodes.Where(_ => random.Next(nodes.Length) == 0).ToHashSet();

            // Long paths, with a few jumps that close cycles.
            var next = nodes.ToDictionary(node => node, node => random.GetItems(nodes, random.Next(largest) < 8 ? 2 : 0)
                .Concat(node < nodes.Length && random.Next(largest) > 1 ? [node + 1] : []).Distinct().ToArray());
            var records = string.Concat(
                nodes.Select(node => $"#{node}=COUNTING_NODE(.{(marked.Contains(node) ? 'T' : 'F')}.,"
                + $"({string.Join(",", next[node].Select(other => $"#{other}"))}));"));

            List<string> expected = [];
            foreach (var node in nodes)
            {
                var reached = Search(node, from => next[from]);
                if (!marked.Overlaps(reached.Append(node)))
                    expected.Add($"#{node} node.reaches_mark: no mark");
                expected.Add($"#{node} counting_node.wr1: {reached.Count}");
            }

            Laboratory.Findings(records).Should().Equal(expected);
        }
    }

    [Fact]
    public void A_long_ring_is_solved_for_every_member()
    {
        var report = Validate(i => $"COUNTING_NODE({(i == 2 ? ".T." : ".F.")},(#{(i % Long) + 1}))");

        report.Failed.Should().Be(Long);
        report.Findings.Select(finding => finding.Message).Distinct().Should().Equal($"{Long}");
    }

    [Fact]
    public void A_derived_attribute_recurses_down_a_long_chain()
    {
        var report = Validate(i => i < Long ? $"LINK(#{i + 1})" : "LINK($)");

        report.Findings.Should().ContainSingle().Which.Instance.Should().Be(Long);
    }

    [Fact]
    public void Endless_recursion_on_a_long_ring_is_not_evaluated_and_long_rings_can_be_equal()
    {
        var report = Validate(i => $"LINK(#{(i % Long) + 1})", $"#{Long + 1}=TWINS(#1,#2);");

        report.Unevaluated.Should().Be(Long);
        report.Findings.Select(finding => finding.Rule).Should().Equal("link.wr1", "twins.wr1");
        report.Findings[0].Message.Should().Contain("link.depth calls itself without end");
    }

    [Theory]
    [InlineData("SPINNER")]
    [InlineData("DIVER")]
    public void An_endless_rule_is_given_up_and_still_checks_other_instances(string entity)
    {
        var findings = Laboratory.Findings($"#1={entity}(1);#2={entity}(-1);#3={entity}(2);");

        findings.Should().HaveCount(2)
            .And.ContainMatch("#1 *.wr1: could not be evaluated: * does not seem to end (2 times)")
            .And.ContainMatch("#2 *.wr1: * is false, where start is -1");
    }

    private static ValidationReport Validate(Func<int, string> record, string more = "") =>
        Laboratory.Load(string.Concat(Enumerable.Range(1, Long).Select(i => $"#{i}={record(i)};\n")) + more).Validate();

    private static HashSet<int> Search(int start, Func<int, IEnumerable<int>> next)
    {
        HashSet<int> reached = [];
        for (var pending = new Stack<int>([start]); pending.TryPop(out var node);)
        {
            foreach (var successor in next(node).Where(reached.Add))
                pending.Push(successor);
        }

        return reached;
    }
}
