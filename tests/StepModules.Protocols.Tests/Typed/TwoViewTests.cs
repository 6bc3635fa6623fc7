using StepModules.Arm;

namespace StepModules.Protocols.Tests.Typed;

/// <summary>The built-in modules and a whole protocol on one document. Compiled only beside ../shared.</summary>
public class TwoViewTests
{
    private static readonly Rgb Rust = Rgb.Parse("#CC3300");

    [OcctFact]
    public async Task One_program_finds_cylinders_by_their_typed_geometry_and_colours_them()
    {
        using var folder = new TemporaryFolder();
        var (source, target) = (Repository.Shared("assemblies/nx-1.step"), folder.PathOf("painted.step"));
        var document = StepDocument.Load(source, new() { Schemas = Ap214.Schemas.All });

        var cylinders = document.All<Ap214.AdvancedFace>()
            .Where(face => face.FaceGeometry is Ap214.CylindricalSurface).ToList();
        foreach (var face in cylinders)
            face.Instance.As<RepresentationItem>().SetColour(Rust);
        document.Save(target);

        var (before, after) = (Faces(await Occt.Look(source)), Faces(await Occt.Look(target)));
        var expected = StepDocument.Load(source).InstancesOf("advanced_face")
            .Where(face => face.References.Any(part => part.Is("cylindrical_surface")))
            .Select(face => $"{face.Number}").ToList();
        after.Where(row => row[2] == "#CC3300").Select(row => row[1])
            .Should().BeEquivalentTo(expected).And.NotBeEmpty();
        after.Where(row => row[2] != "#CC3300")
            .Should().BeEquivalentTo(before.Where(row => !expected.Contains(row[1])));

        static List<string[]> Faces(string[] lines) =>
            [.. lines.Select(line => line.Split(' ')).Where(row => row[0] == "face")];
    }

    [Fact]
    public void An_edit_through_either_view_shows_in_the_other()
    {
        var document = StepDocument.Load(
            Repository.PathOf("tests/samples/assembly.step"), new() { Schemas = Ap214.Schemas.All });
        var block = document.RootProducts.Single().Occurrences[0].Product;
        var (top, front) = (block.Faces[0], block.Faces[2]);

        document.All<Ap214.ColourRgb>().Single(colour => colour.Name == "amber").Blue = 1;
        document.All<Ap214.Product>().Last().Name = "Foot";
        document.Add(new Ap214.PresentationLayerAssignment
        {
            Name = "Typed",
            Description = "",
            AssignedItems = { top.Instance.As<Ap214.AdvancedFace>() },
        });
        front.SetColour(Rust, transparency: 0.5);
        document.AddToLayer("Painted", front);
        document.Add(new ProductCategory { Name = "feet" }).Assign(block);

        (top.GetAppearance().Rgb, block.Name).Should().Be((new Rgb(1, 0.6, 1), "Foot"));
        top.Layers.Select(layer => layer.Id).Should().Equal("Machined", "Typed");
        document.All<Ap214.StyledItem>().Last().Item.Should().Be(front.Instance.As<Ap214.AdvancedFace>());
        document.All<Ap214.SurfaceStyleTransparent>().Single().Transparency.Should().Be(0.5);
        document.All<Ap214.PresentationLayerAssignment>().Last().Name.Should().Be("Painted");
        document.All<Ap214.ProductRelatedProductCategory>().Last().Products.Single().Name.Should().Be("Foot");
        document.Schemas.Should().BeSameAs(Ap214.Schemas.All);
    }

    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void The_same_edits_write_the_same_file_with_and_without_the_protocol(string file)
    {
        var protocol = Protocols.Named(Protocols.DeclaredBy(file) ?? "Ap214");

        Edited(protocol).Should().Equal(Edited(null));

        List<string> Edited(SchemaSet schemas)
        {
            var document = StepDocument.Load(Corpus.PathOf(file), new() { Schemas = schemas });
            var faces = document.All<Product>().SelectMany(product => product.Faces).Take(20).ToList();
            List<string> seen =
            [
                .. document.RootProducts.Select(product => $"{product.Name} {product.Occurrences.Count}"),
                .. document.All<Layer>().Select(layer => $"{layer.Id} {layer.LayeredElements.Count}"),
                .. faces.Select(face => $"{face.Instance} {face.GetAppearance()}"),
            ];
            foreach (var face in faces.Take(1))
            {
                face.SetColour(Rust, 0.25);
                document.AddToLayer("Painted", face);
            }

            return [.. seen, .. document.Instances.Where(one => one.Line is null)
                .Select(one => $"{one}={one.Parts[0]}")];
        }
    }
}
