using System.Globalization;
using System.Text.RegularExpressions;
using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>
/// Copies parts into documents of their own, in their own coordinates, with their colours, layers, categories,
/// properties, units and approvals. Records keep their numbers and spelling, and the source is not changed.
/// </summary>
public static class Extraction
{
    private const int LongestFileName = 60;

    /// <summary>A document of a part, or of an assembly with all that is in it.</summary>
    /// <exception cref="StepEditException">The part is not in the document.</exception>
    public static StepDocument Extract(this StepDocument document, Product part) => document.Extract([part]);

    /// <summary>A document of several parts or assemblies.</summary>
    /// <exception cref="StepEditException">One of them is not in the document.</exception>
    public static StepDocument Extract(this StepDocument document, IEnumerable<Product> parts)
    {
        var given = (parts ?? throw new ArgumentNullException(nameof(parts)))
            .Select(part => document.Own(part?.Instance, part)).ToList();
        return given.Count > 0
            ? Cut(new(document), given)
            : throw new ArgumentException("No part is named.", nameof(parts));
    }

    /// <summary>A document of what stands in one place, with the colours that it has there.</summary>
    /// <exception cref="StepEditException">It is not in the document, or places a shape that is no product.</exception>
    public static StepDocument Extract(this StepDocument document, Occurrence occurrence)
    {
        document.Own(occurrence?.Instance, occurrence);
        var copy = document.Extract(occurrence!.Product ?? throw new StepEditException(
            $"{document.FileName}: {occurrence.Instance} places a shape that is no part. " +
            "Extract the part that it is in."));
        copy.Edit(() => PlaceLooks.Carry(occurrence, copy));
        return copy;
    }

    /// <summary>
    /// A document for each part that has no components, or has bodies of its own, made when it is reached. The key is
    /// a file name, made of the part's, that is safe on any system and differs from the others in more than letter
    /// case.
    /// </summary>
    public static IEnumerable<KeyValuePair<string, StepDocument>> Split(this StepDocument document)
    {
        var anatomy = new Anatomy(document ?? throw new ArgumentNullException(nameof(document)));
        var parts = anatomy.Parts.OrderBy(part => part.Number).Select(part => part.As<Product>()).OfType<Product>()
            .Where(part => anatomy.LinksIn[part.Instance!].All(link => link.Child is null) || part.Bodies.Count > 0)
            .ToList();
        return parts.Zip(FileNames(parts), (part, name) =>
        {
            var copy = CutOut(anatomy, [part.Instance!]);
            copy.Header.Name = name;
            return new KeyValuePair<string, StepDocument>(name, copy);
        });
    }

    private static StepDocument Cut(Anatomy anatomy, List<StepInstance> parts)
    {
        var copy = CutOut(anatomy, [.. anatomy.WithComponents(parts)]);
        copy.Header.Name = FileNames([parts[0].As<Product>()!])[0];
        return copy;
    }

    private static StepDocument CutOut(Anatomy anatomy, HashSet<StepInstance> parts)
    {
        var slice = new Slice(anatomy, parts, []).Cut([]);
        return anatomy.Document.CopyInstances(slice.Kept, one => slice.Rewritten.GetValueOrDefault(one));
    }

    private static List<string> FileNames(List<Product> parts)
    {
        var (taken, repeats) = (new HashSet<string>(), new Dictionary<string, int>());
        return parts.ConvertAll(part =>
        {
            var stem = Stem(string.IsNullOrWhiteSpace(part.Name) ? part.Id : part.Name!);
            var (name, key) = (stem, stem.ToUpperInvariant());
            while (!taken.Add(name.ToUpperInvariant()))
                name = stem + "-" + (repeats[key] = Math.Max(repeats.GetValueOrDefault(key), 1) + 1).ToString(
                    CultureInfo.InvariantCulture);
            return name + ".step";
        });
    }

    private static string Stem(string? name)
    {
        // Combining marks go too, as some file systems take two spellings of a letter for one.
        var stem = Regex.Replace(name ?? "", @"[^\p{L}\p{Nd} ._+()-]", "_");
        stem = stem.Substring(0, Math.Min(stem.Length, LongestFileName)).Trim(' ', '.', '-');
        return stem.Length == 0 ? "part"
            : Regex.IsMatch(stem.ToUpperInvariant(), @"^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)") ? "_" + stem
            : stem;
    }
}
