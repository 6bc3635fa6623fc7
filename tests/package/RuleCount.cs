// Prints how many of a generated schema's WHERE, UNIQUE and global rules were compiled, then names the others.
using StepModules.Express;

var schema = LongForm.Schemas.All.Schemas.Single();
List<(string Name, string? Fault)> rules =
[
    .. from type in schema.Entities.Concat<NamedType>(schema.Types)
       from rule in type.Rules
       select ($"{type}.{rule}", rule.Fault),
    .. from entity in schema.Entities from rule in entity.UniqueRules select ($"{entity}.{rule}", rule.Fault),
    .. from global in schema.Rules from rule in global.Rules select ($"{global}.{rule}", rule.Fault),
];
var faulty = rules.FindAll(rule => rule.Fault is not null);
Console.WriteLine($"{rules.Count - faulty.Count} of {rules.Count}");
faulty.ForEach(rule => Console.WriteLine($"not compiled: {rule.Name}"));
return faulty.Count * 100 <= rules.Count ? 0 : 1;
