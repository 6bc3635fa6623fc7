using System.CommandLine;
using System.Globalization;
using StepModules.Arm;

namespace StepModules.Cli.Commands;

/// <summary>The options that pick faces by their geometry. A face must meet all that are given.</summary>
internal sealed class FaceSelectors
{
    private static readonly string[] Names = ["--surface", "--radius", "--facing", "--through", "--face"];

    private static readonly Dictionary<string, Xyz> Sides = new(StringComparer.OrdinalIgnoreCase)
    {
        ["top"] = new(0, 0, 1),
        ["bottom"] = new(0, 0, -1),
        ["right"] = new(1, 0, 0),
        ["left"] = new(-1, 0, 0),
        ["back"] = new(0, 1, 0),
        ["front"] = new(0, -1, 0),
    };

    private readonly List<Filter> _filters;
    private readonly string _asGiven;

    private FaceSelectors(ParseResult call)
    {
        var given = Names.Where(call.Has).ToList();
        var tolerance = call.Text("--within") is { } text ? LengthIn(text, "--within") : FaceQueries.Tolerance;
        _filters = given.ConvertAll(name => FilterFor(name, call.Text(name)!, tolerance));
        _asGiven = string.Join(' ', given.Select(name => $"{name} {call.Text(name)}"));
    }

    private delegate IEnumerable<RepresentationItem> Filter(IEnumerable<RepresentationItem> faces);

    public static void AddTo(Command command)
    {
        command.Add(NewOption.Text(
            "--face", "SIDE", "Only each part's outermost flat face: top, bottom, left, right, front, back or X,Y,Z."));
        command.Add(NewOption.Text("--facing", "SIDE", "Only the flat faces that look that way."));
        command.Add(NewOption.Text(
            "--through", "X,Y,Z", "Only the flat faces through this point of the part, in millimetres."));
        command.Add(NewOption.Text(
            "--surface", "KIND", "Only the faces of a kind, such as plane, cylinder, cone or spline."));
        command.Add(NewOption.Text("--radius", "MM", "Only the faces of this radius."));
        command.Add(NewOption.Text("--within", "MM", "How far those lengths may be off; 0.001 unless given."));
    }

    /// <summary>Null if the call gives none.</summary>
    public static FaceSelectors? Of(ParseResult call) =>
        Names.Any(call.Has) ? new(call)
        : call.Has("--within") ? throw Mistakes.Of(call, "--within goes with --face, --through or --radius")
        : null;

    /// <summary>The faces that match, judged within each part or body. None is a refusal.</summary>
    public List<RepresentationItem> Pick(StepDocument document, IEnumerable<IEnumerable<RepresentationItem>> groups) =>
        groups.SelectMany(faces => _filters.Aggregate(faces, (kept, filter) => filter(kept))).Distinct()
            .ToList() is [_, ..] found
            ? found
            : throw document.Refusal($"no face matches {_asGiven}; 'colour list --faces' shows what there is");

    private static Filter FilterFor(string option, string text, double tolerance) => option switch
    {
        "--surface" when KindIn(text) is var kind => faces => faces.OfKind(kind),
        "--radius" when LengthIn(text, option) is var radius => faces => faces.WithRadius(radius, tolerance),
        "--through" when PointIn(text, option) is var point => faces => faces.Through(point, tolerance),
        "--facing" when DirectionIn(text, option) is var direction => faces => faces.Facing(direction),
        "--face" when DirectionIn(text, option) is var direction => faces => faces.Outermost(direction, tolerance),
        _ => throw new ArgumentOutOfRangeException(nameof(option)),
    };

    private static SurfaceKind KindIn(string text) =>
        text.All(char.IsAsciiLetter) && Enum.TryParse<SurfaceKind>(text, ignoreCase: true, out var kind)
            ? kind
            : throw new UnusableException(
                $"--surface: '{text}' is none of {string.Join(", ", Enum.GetNames<SurfaceKind>()).ToLowerInvariant()}");

    private static double LengthIn(string text, string option) => NumberIn(text) is >= 0 and var length
        ? length
        : throw new UnusableException($"{option}: '{text}' is not a length in millimetres, such as 2.5");

    private static Xyz PointIn(string text, string option) =>
        TripleIn(text) ?? throw new UnusableException($"{option}: '{text}' is not a point such as 10,0,2.5");

    private static Xyz DirectionIn(string text, string option) =>
        Sides.TryGetValue(text, out var side) ? side
        : TripleIn(text) is { Length: > 0 and < double.PositiveInfinity } direction ? direction
        : throw new UnusableException(
        $"{option}: '{text}' is none of {string.Join(", ", Sides.Keys)}, nor a direction such as 0,1,1");

    private static Xyz? TripleIn(string text) =>
        Array.ConvertAll(text.Split(','), NumberIn) is [{ } x, { } y, { } z] ? new(x, y, z) : null;

    private static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) &&
            double.IsFinite(number)
            ? number
            : null;
}
