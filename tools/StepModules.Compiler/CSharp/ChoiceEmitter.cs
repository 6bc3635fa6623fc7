using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes the class of a select, or the enum of an enumeration.</summary>
internal sealed class ChoiceEmitter(Names names, Codecs codecs)
{
    private readonly Dictionary<EntitySymbol, List<EntitySymbol>> detached = [];

    public void Emit(DefinedTypeSymbol type, CodeWriter code)
    {
        code.Documentation(type.Documentation ?? $"The type {type.Name}.");
        if (type.Underlying is SelectType select)
            EmitSelect(type, select, code);
        else
            EmitEnumeration(type, code);
    }

    /// <summary>The items of an enumeration with their C# names, in the order of their numbers.</summary>
    public IEnumerable<(EnumerationItem Item, string Name)> ItemsOf(DefinedTypeSymbol type)
    {
        var items = ((EnumerationType)type.Underlying).AllItems;
        return items.Zip(names.Released(type.Schema).Claim(type, items, new([])), (item, name) => (item, name));
    }

    /// <summary>The defined types that a select may hold, with what follows From and As in their members.</summary>
    public IEnumerable<(DefinedTypeSymbol Type, string Stem)> ValuesOf(DefinedTypeSymbol select)
    {
        var values = LeavesOf(select).OfType<DefinedTypeSymbol>().ToList();
        return values.Zip(names.Released(select.Schema).Claim(select, values, new([])), (type, stem) => (type, stem));
    }

    /// <summary>The entities whose classes convert to a select's: the fewest that do, and those released.</summary>
    public IEnumerable<EntitySymbol> ConvertibleTo(DefinedTypeSymbol select) =>
        Convertible([.. LeavesOf(select).OfType<EntitySymbol>()]).Union(
            names.Released(select.Schema).Conversions.Where(one => one.Select == select).Select(one => one.Entity));

    private static IEnumerable<Declaration> LeavesOf(DefinedTypeSymbol select) => ((SelectType)select.Underlying).Leaves
        .Cast<Declaration>().Where(leaf => leaf.Owner is null || select.Owner is not null);

    private void EmitEnumeration(DefinedTypeSymbol type, CodeWriter code)
    {
        using var body = code.Block($"{EntityEmitter.AccessOf(type)} enum {names.TypeName(type)}");
        var number = 0;
        foreach (var (item, name) in ItemsOf(type))
        {
            code.Gap();
            code.Documentation(item.Documentation ?? $"The item {item.Name}.");
            code.Line($"{name} = {Escape.Literal(++number)},");
        }
    }

    private void EmitSelect(DefinedTypeSymbol type, SelectType select, CodeWriter code)
    {
        var name = names.TypeName(type);
        var baseClass = names.Known(Names.Library, "SelectValue");
        EntityEmitter.EmitJsonConverter(code);
        using var body = code.Block($"{EntityEmitter.AccessOf(type)} sealed partial class {name} : {baseClass}");
        EmitConstructor(type, select, code);
        foreach (var entity in ConvertibleTo(type))
        {
            code.Gap();
            code.Documentation($"Chooses an instance of {entity.Name}.");
            code.Line(
                $"public static implicit operator {name}({names.Type(entity, type)} value) =>",
                "new(Choose(value));");
        }
        var scope = new NameScope([name]);
        foreach (var (choice, stem) in ValuesOf(type))
        {
            var definition = names.Definition(choice);
            code.Gap();
            code.Documentation($"Chooses a value of the type {choice.Name}.");
            code.Line(
                $"public static {name} {scope.Claim("From" + stem)}({codecs.TypeOf(choice, false, type)} value) =>",
                $"new(Choose({definition}, {codecs.CodecOf(choice, false, type)}, value));");
            code.Gap();
            code.Documentation($"The value if it is of the type {choice.Name}; otherwise null.");
            code.Line(
                $"public {codecs.TypeOf(choice, true, type)} {scope.Claim("As" + stem)} =>",
                $"Get({definition}, {codecs.CodecOf(choice, true, type)});");
        }
    }

    // The class of a built-in select cannot know the items that users add, so their extension converts to it.
    private void EmitConstructor(DefinedTypeSymbol type, SelectType select, CodeWriter code)
    {
        var (name, value) = (names.TypeName(type), names.Known(Names.Runtime, "Value"));
        var bases = Graphs.Reachable<ConstructedType<IExpressType>>([select], s => s.BasedOn is { } next ? [next] : [])
            .Select(basis => basis.Declaration)
            .Where(basis => basis.Schema.IsBuiltIn)
            .ToList();
        if (bases.Count > 0)
            code.Line($"private readonly {value} chosen;");
        code.Gap();
        code.Documentation("Wraps a value. For generated code.");
        code.Line(EntityEmitter.Hidden(names));
        code.Line($"public {name}({value} value) : base(value) {(bases.Count > 0 ? "=> chosen = value;" : "{ }")}");
        foreach (var basis in bases)
        {
            code.Gap();
            code.Documentation($"The same choice as a value of {basis.Name}, which this select extends.");
            code.Line($"public static implicit operator {names.Type(basis)}({name} value) =>", "new(value.chosen);");
        }
    }

    /// <summary>
    /// The fewest classes from which every choice converts. C# applies one conversion at most, so a subtype whose
    /// class derives from another supertype's needs its own.
    /// </summary>
    private IEnumerable<EntitySymbol> Convertible(List<EntitySymbol> entities)
    {
        var all = entities.Concat(entities.SelectMany(Detached)).Distinct().ToList();
        var set = new HashSet<EntitySymbol>(all);
        return all.Where(entity => !ClassLayouts.ClassChain(entity).Skip(1).Any(set.Contains));
    }

    private List<EntitySymbol> Detached(EntitySymbol entity)
    {
        if (!detached.TryGetValue(entity, out var found))
        {
            detached[entity] = found = entity.Descendants()
                .FindAll(subtype => subtype.Owner is null && !subtype.Supertypes[0].Is(entity));
        }
        return found;
    }
}
