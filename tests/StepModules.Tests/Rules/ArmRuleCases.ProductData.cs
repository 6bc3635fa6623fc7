using StepModules.Arm;
using StepModules.Arm.Assemblies;
using StepModules.Arm.Dates;
using StepModules.Arm.ExternalItems;
using StepModules.Arm.Files;
using StepModules.Arm.People;
using StepModules.Arm.Properties;
using StepModules.Arm.ValidationProperties;
using StepModules.Arm.Views;

namespace StepModules.Tests.Rules;

internal static partial class ArmRuleCases
{
    private static ArmRuleCase[] ProductData() =>
    [
        Case("day_in_month_number.wr1", "day is 32", 31, 32, day => Date(1, day)),
        Case("month_in_year_number.wr1", "month is 0", 1, 0, month => Date(month, 1)),
        Case("hour_in_day.wr1", "hour is 24", 23, 24, hour => Time(hour, 0, 0)),
        Case("minute_in_hour.wr1", "minute is 60", 59, 60, minute => Time(0, minute, 0)),
        Case("second_in_minute.wr1", "second is 60.5", 60, 60.5, second => Time(0, 0, second)),
        Case("time_offset.wr1", "has -1 hours", 0, -1, hours => Zone(hours, 0, OffsetOrientation.Behind)),
        Case("time_offset.wr2", "has 60 minutes", 30, 60, minutes => Zone(5, minutes, OffsetOrientation.Ahead)),
        Case("time_offset.wr3", "exactly UTC", 0, 1, hours => Zone(hours, 0, OffsetOrientation.Exact)),

        Case("address.wr1", "is empty", "Town", null, town => new Address { Name = "Works", Town = town }),
        Case("person.wr1", "neither a first nor a last", "Jo", null, name => new Person { FirstName = name }),

        Case("product_view_definition.wr1", "among the additional", false, true, InTwoContexts),
        Path("wr1", "its own upper", path => path.UpperAssemblyRelationship = path),
        Path("wr2", "starts at view 'top', not at 'other'", path => path.RelatingView = View("other")),
        Path("wr3", "ends at view 'leaf', not at 'other'", path => path.RelatedView = View("other")),
        Path("wr5", "is promissory", path => path.UpperAssemblyRelationship =
            new PromissoryUsage { RelatingView = path.RelatingView, RelatedView = View("middle") }),

        Case("applied_independent_property.wr1", "called 'Mass', but its kind 'Finish'", "Finish", "Mass", Applied),
        Case("applied_independent_property.wr1", "called 'user'", "user defined attribute", "user", Applied),
        Case("geometric_validation_property.wr1", "called 'volume'", "geometric validation property", "volume",
            name => new GeometricValidationProperty
            {
                Property = new() { Name = name, DescribedElement = View("top") },
                Rep = Notes(""),
            }),
        new("file_location_identification.wr1", "is not a file",
            () => Located(new DigitalFile { Id = "bolt.step" }),
            () => Located(new Product { Id = "bolt" })),
    ];

    private static CalendarDate Date(int month, int day) =>
        new() { YearComponent = 2024, MonthComponent = month, DayComponent = day };

    private static LocalTime Time(int hour, int minute, double second) => new()
    {
        HourComponent = hour,
        MinuteComponent = minute,
        SecondComponent = second,
        Zone = Zone(0, 0, OffsetOrientation.Exact),
    };

    private static TimeOffset Zone(int hours, int minutes, OffsetOrientation sense) =>
        new() { HourOffset = hours, MinuteOffset = minutes, Sense = sense };

    private static ProductViewDefinition View(string id) => new()
    {
        Id = id,
        InitialContext = new() { ApplicationDomain = "mechanical design", LifeCycleStage = "design" },
        DefinedVersion = new() { Id = "A", OfProduct = new() { Id = id } },
    };

    private static ProductViewDefinition InTwoContexts(bool areTheSame)
    {
        var view = View("top");
        view.AdditionalContexts.Add((areTheSame ? view : View("other")).InitialContext!);
        return view;
    }

    private static ArmRuleCase Path(string label, string message, Action<ComponentUpperLevelIdentification> damage) =>
        Case($"component_upper_level_identification.{label}", message, _ => { }, damage, change =>
        {
            var (top, middle, leaf) = (View("top"), View("middle"), View("leaf"));
            var path = new ComponentUpperLevelIdentification
            {
                RelatingView = top,
                RelatedView = leaf,
                UpperAssemblyRelationship = new NextAssemblyUsage { RelatingView = top, RelatedView = middle },
                SubAssemblyRelationship = new NextAssemblyUsage { RelatingView = middle, RelatedView = leaf },
            };
            change(path);
            return path;
        });

    private static AppliedIndependentProperty Applied(string name) => new()
    {
        Name = name,
        DescribedElement = View("top"),
        BaseIndependentProperty = new() { Id = "", PropertyType = "Finish" },
    };

    private static FileLocationIdentification Located(ExternalIdentificationItem item) =>
        new() { SourceId = "", SourceType = "folder", ExternalId = "bolt.step", Item = item };
}
