using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Properties;

/// <summary>What holds for every edit of a part's data.</summary>
public class EditingTests
{
    public const string Ap203 = "CONFIG_CONTROL_DESIGN", Ap214 = "AUTOMOTIVE_DESIGN";
    public const string Ap242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF";

    public static StepDocument StandIn(string schema) => Samples.FromText(
        Stand.Text.Replace("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", schema, StringComparison.Ordinal));

    [Theory]
    [InlineData(Ap203)]
    [InlineData(Ap214)]
    [InlineData(Ap242)]
    public void Each_edit_is_read_back_valid_leaves_other_records_alone_and_adds_nothing_when_repeated(string schema)
    {
        foreach (var edit in PartEdits.Names)
        {
            var document = StandIn(schema);
            var (before, errors) = (document.Records(), document.Errors());

            PartEdits.Apply(edit, document.Get<Product>(9));

            var saved = document.Reloaded();
            PartEdits.ShouldShow(edit, document.Get<Product>(9));
            PartEdits.ShouldShow(edit, saved.Get<Product>(9));
            saved.Errors().Should().Equal(errors, edit);
            before.Except(saved.Records()).Should()
                .HaveCount(edit is "name" or "number" or "revision" or "body" ? 1 : 0, edit);
            PartEdits.Apply(edit, saved.Get<Product>(9));
            saved.Text().Should().Be(document.Text(), edit);
            if (schema != Ap203)
                saved.Header.Schemas.Should().Equal([schema], edit);
        }
    }

    [Theory]
    [InlineData(Ap214)]
    [InlineData(Ap242)]
    public void Removing_all_that_was_set_gives_the_file_that_it_was(string schema)
    {
        var document = StandIn(schema);
        foreach (var edit in PartEdits.Names.Except(["name", "number", "revision", "body"]).Reverse())
            PartEdits.Apply(edit, document.Product("Block"));
        var block = (document = document.Reloaded()).Product("Block");

        block.Properties.Should().HaveCount(11).And.OnlyContain(property => block.RemoveProperty(property.Name));
        bool[] removals =
            [block.RemoveMaterial(), block.RemovePerson("creator"), block.RemovePerson("Design owner"),
                block.RemoveDate("creation_date"), block.RemoveApproval()];

        removals.Should().AllBeEquivalentTo(true);
        document.Text().Should().Be(StandIn(schema).Text());
        (block.RemoveProperty("Finish") || block.RemoveMaterial() || block.RemovePerson("creator") ||
            block.RemoveApproval()).Should().BeFalse();
    }

    [SharedFact]
    public void In_real_files_an_edit_brings_no_error_and_changes_no_other_part()
    {
        string[] files = ["creo-2", "fusion-3", "inventor-3", "solidworks-1", "unknown-1", "nx-1", "ideas-1"];
        foreach (var file in files)
        {
            var document = StepDocument.Load(Repository.Shared($"assemblies/{file}.step"));
            var part = document.All<Product>().First(product => product.Solids.Count > 0);
            var (errors, others) = (document.Errors(), Others(document));

            foreach (var property in part.Properties)
                part.RemoveProperty(property.Name);
            foreach (var edit in PartEdits.Names)
                PartEdits.Apply(edit, part);

            var saved = document.Reloaded();
            foreach (var edit in PartEdits.Names)
                PartEdits.ShouldShow(edit, saved.Get<Product>(part.Instance.Number));
            saved.Errors().GroupBy(rule => rule).Where(rule => rule.Count() > errors.Count(old => old == rule.Key))
                .Select(rule => rule.Key).Should().BeEmpty(file);
            Others(saved).Should().Equal(others, file);

            List<string> Others(StepDocument of) =>
            [
                .. of.All<Product>().Where(other => other.Instance.Number != part.Instance.Number).Select(other =>
                    string.Join(
                        '|', [other.Name, other.Material?.DensityInKgPerM3, other.Material, .. other.Properties,
                            .. other.People, .. other.Dates, .. other.Approvals])),
            ];
        }
    }

    [Fact]
    public void A_refused_edit_leaves_nothing_behind_and_the_next_one_works()
    {
        var document = Stand.Load();
        var block = document.Product("Block");

        document.ShouldRefuse(() => block.SetProperty("Width", double.NaN, "mm"), "*finite*");
        document.ShouldRefuse(() => block.SetProperty(" ", "x"), "*blank*");
        document.ShouldRefuse(() => block.SetMaterial("Air", 0), "*positive*");
        document.ShouldRefuse(() => block.SetPerson("creator", new Party()), "*blank*");
        document.ShouldRefuse(() => block.SetPartNumber("A-100"), "*#5*already*");
        document.ShouldRefuse(() => new Product().SetProperty("Finish", "x"), "*no document*");
        block.SetProperty("Width", 30, "mm");

        document.ShouldBeSound().Product("Block").Properties.Select(one => $"{one}").Should().Equal("Width = 30 mm");
    }

    // Allocation stands in for time, which would depend on the machine.
    [Fact]
    public void A_run_of_edits_is_linear()
    {
        Cost(1600).Should().BeLessThan(Cost(400) * 5);

        static long Cost(int count)
        {
            var numbers = Enumerable.Range(1, count).Select(i => 1000 + (i * 3)).ToList();
            var document = Stand.And(string.Concat(numbers.Select(n =>
                $"#{n}=PRODUCT('{n}','',$,(#3));#{n + 1}=PRODUCT_DEFINITION_FORMATION('',$,#{n});" +
                $"#{n + 2}=PRODUCT_DEFINITION('',$,#{n + 1},#4);\n")) +
                "#900=ORGANIZATION($,'Old',$);#901=ORGANIZATION_ROLE('design_owner');" +
                $"#902=APPLIED_ORGANIZATION_ASSIGNMENT(#900,#901,(#{string.Join(",#", numbers)}));");
            var (block, parts) = (document.Product("Block"), numbers.ConvertAll(n => document.Get<Product>(n)));
            block.SetMaterial("Steel", 7850);

            var start = GC.GetAllocatedBytesForCurrentThread();
            numbers.ForEach(n => block.SetProperty($"{n}", "text"));
            numbers.ForEach(n => block.RemoveProperty($"{n}"));
            foreach (var part in parts)
            {
                part.SetProperty("Mass", 1, "kg");
                part.SetMaterial("Steel", 7850);
                part.SetPerson("design_owner", new(lastName: part.Id));
                part.SetPartNumber($"P{part.Id}");
            }

            return GC.GetAllocatedBytesForCurrentThread() - start;
        }
    }

    [OcctFact]
    public async Task Open_cascade_sees_new_names_and_the_material_although_attributes_follow_it()
    {
        using var folder = new TemporaryFolder();
        foreach (var schema in new[] { Ap203, Ap214, Ap242 })
        {
            var document = StandIn(schema);
            var (block, path) = (document.Product("Block"), folder.PathOf("out.step"));
            block.SetProperty("Finish", "anodised");
            document.Save(path);
            (await Occt.NamesAndMaterials(path)).Should()
                .NotContain(line => line.StartsWith("material", StringComparison.Ordinal));

            block.SetMaterial("AlMg3", 2660);
            block.SetProperty("Supplier", "none yet");
            block.SetProperty("Width", 30, "mm");
            block.Rename("Foot");
            document.Product("Stand").Occurrences[0].Rename("left foot");
            document.Save(path);

            (await Occt.NamesAndMaterials(path)).Should().Equal(
                "name Stand", "name left foot", "name right block", "name Foot", "material AlMg3 2.66");
        }
    }
}
