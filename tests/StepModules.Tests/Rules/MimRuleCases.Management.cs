namespace StepModules.Tests.Rules;

internal static partial class MimRuleCases
{
    private const string Member = "#70=PERSON('1','Doe',$,$,$,$); #71=ORGANIZATION($,'Works',$);";
    private const string Utc = "#61=COORDINATED_UNIVERSAL_TIME_OFFSET(0,$,.EXACT.);";
    private const string Approved = "#70=APPROVAL(#71,''); #71=APPROVAL_STATUS('approved');";

    private static MimRuleCase[] People() =>
    [
        new("person.wr1", 60, "neither a first nor a last name", "#60=PERSON('1',$,<'Jo'|$>,$,$,$);"),
        new("address.wr1", 60, "is empty", "#60=ADDRESS($,$,$,$,<'Town'|$>,$,$,$,$,$,$,$);"),
        new("person_and_organization_address.wr1", 60, "must join #70 to #71",
            Member + "#60=PERSON_AND_ORGANIZATION_ADDRESS($,$,$,$,'Town',$,$,$,$,$,$,$,(#71),$,(#70),$); " +
            "<#61=PERSON_AND_ORGANIZATION(#70,#71);|>"),
        Twice("person_and_organization.wr1", "name", Member + "#60=PERSON_AND_ORGANIZATION(#70,#71);"),
        Twice("person_and_organization.wr2", "description", Member + "#60=PERSON_AND_ORGANIZATION(#70,#71);"),
        Twice("person_and_organization_role.wr1", "description", "#60=PERSON_AND_ORGANIZATION_ROLE('creator');"),
        Twice("organization_role.wr1", "description", "#60=ORGANIZATION_ROLE('supplier');"),
    ];

    private static MimRuleCase[] Dates() =>
    [
        new("day_in_month_number.wr1", 60, "day is 0", "#60=CALENDAR_DATE(2024,<1|0>,1);"),
        new("month_in_year_number.wr1", 60, "month is 13", "#60=CALENDAR_DATE(2024,1,<12|13>);"),
        new("calendar_date.wr1", 60, "month 4 of 2024 has no day 31", "#60=CALENDAR_DATE(2024,31,<5|4>);"),
        new("calendar_date.wr1", 60, "of 2023 has no day 29", "#60=CALENDAR_DATE(<2024|2023>,29,2);"),
        new("calendar_date.wr1", 60, "of 1900 has no day 29", "#60=CALENDAR_DATE(<2000|1900>,29,2);"),
        new("hour_in_day.wr1", 60, "hour is 24", Utc + "#60=LOCAL_TIME(<23|24>,$,$,#61);"),
        new("minute_in_hour.wr1", 60, "minute is 60", Utc + "#60=LOCAL_TIME(0,<59|60>,$,#61);"),
        new("second_in_minute.wr1", 60, "second is 60.5", Utc + "#60=LOCAL_TIME(0,0,<60.|60.5>,#61);"),
        new("local_time.wr1", 60, "a second but no minute", Utc + "#60=LOCAL_TIME(0,<0|$>,1.,#61);"),
        new("coordinated_universal_time_offset.wr1", 60, "has -5 hours",
            "#60=COORDINATED_UNIVERSAL_TIME_OFFSET(<5|-5>,$,.BEHIND.);"),
        new("coordinated_universal_time_offset.wr2", 60, "has 60 minutes",
            "#60=COORDINATED_UNIVERSAL_TIME_OFFSET(5,<30|60>,.AHEAD.);"),
        new("coordinated_universal_time_offset.wr3", 60, "exactly UTC",
            "#60=COORDINATED_UNIVERSAL_TIME_OFFSET(0,<0|30>,.EXACT.);"),
        Twice("date_role.wr1", "description", "#60=DATE_ROLE('release');"),
        Twice("date_time_role.wr1", "description", "#60=DATE_TIME_ROLE('release');"),
    ];

    private static MimRuleCase[] Approvals() =>
    [
        Twice("approval_role.wr1", "description", "#60=APPROVAL_ROLE('approver');"),
        Twice("approval_assignment.wr1", "role", Approved + "#60=CC_DESIGN_APPROVAL(#70,(#3));"),
        Twice("approval_date_time.wr1", "role",
            Approved + "#60=APPROVAL_DATE_TIME(#61,#70); #61=CALENDAR_DATE(2024,1,1);"),
        Twice("security_classification_assignment.wr1", "role",
            "#60=APPLIED_SECURITY_CLASSIFICATION_ASSIGNMENT(#61,(#3)); #61=SECURITY_CLASSIFICATION('','',#62); " +
            "#62=SECURITY_CLASSIFICATION_LEVEL('unclassified');"),
    ];
}
