using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

public class RoundTripTests
{
    private const int Seeds = 20;

    public static TheoryData<string> ConcreteEntities =>
        [.. ArmText.Entities.Where(known => !known.Entity.IsAbstract).Select(known => known.Entity.Name)];

    [Theory]
    [MemberData(nameof(ConcreteEntities))]
    public void A_valid_object_is_saved_as_valid_instances_and_read_back_equal(string entity)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var factory = new ArmFactory(new Random(seed));
            var subject = factory.Make(entity);
            factory.Host(subject);
            var expected = ArmText.Of(subject);

            var document = new StepDocument();
            document.Add(subject);
            factory.Hosts.ForEach(host => document.Add(host));
            var reloaded = document.Reloaded();

            ArmText.Of(ArmText.As(reloaded.Find(subject.Instance!.Number)!, subject.GetType()))
                .Should().Be(expected, "seed {0} wrote\n{1}", seed, document.Text());
            reloaded.Validate().Findings.Where(finding => !IsUnattachedStyle(finding, reloaded))
                .Should().BeEmpty("seed {0} wrote\n{1}", seed, document.Text());
        }
    }

    [Theory]
    [MemberData(nameof(ConcreteEntities))]
    public void A_loaded_object_takes_on_the_values_of_another(string entity)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var factory = new ArmFactory(new Random(seed));
            var (first, second) = (factory.Make(entity), factory.Make(entity));
            if (!ArmText.Entities.All(known =>
                ArmText.As(first, known.Class) is null == ArmText.As(second, known.Class) is null))
            {
                continue;
            }

            var expected = ArmText.Of(second);
            var written = new StepDocument();
            written.Add(first);
            var document = written.Reloaded();
            var loaded = ArmText.As(document.Find(first.Instance!.Number)!, first.GetType())!;
            ArmText.CopyAttributes(from: second, to: loaded);
            var reloaded = document.Reloaded();

            ArmText.Of(ArmText.As(reloaded.Find(loaded.Instance!.Number)!, first.GetType()))
                .Should().Be(expected, "seed {0} wrote\n{1}", seed, document.Text());
            reloaded.Errors().Should().NotContain(["unresolved-reference", "representation_map.wr1"]);
        }
    }

    [Theory]
    [MemberData(nameof(ConcreteEntities))]
    public void A_removed_object_is_gone_and_keeps_its_values(string entity)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var subject = new ArmFactory(new Random(seed)).Make(entity);
            var expected = ArmText.Of(subject);
            var document = new StepDocument();
            var number = document.Add(subject).Instance!.Number;

            document.Remove(subject);

            var reloaded = document.Reloaded();
            (reloaded.Find(number) is { } instance ? ArmText.As(instance, subject.GetType()) : null).Should().BeNull();
            reloaded.Errors().Should().NotContain("unresolved-reference");
            ArmText.Of(subject).Should().Be(expected);
            ArmText.Of(document.Add(subject)).Should().Be(expected);
        }
    }

    // A user-defined font is a style and, in the MIM, an item too.
    private static bool IsUnattachedStyle(Finding finding, StepDocument document) =>
        finding.Rule == "founded_item.wr1" ||
        (finding.Rule == "representation_item.wr1" &&
            document.Find(finding.Instance!.Value)!.As<CurveFont>() is not null);
}
