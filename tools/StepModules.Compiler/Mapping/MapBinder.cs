using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Mapping.MapDiagnosticCodes;

namespace StepModules.Compiler.Mapping;

/// <summary>Resolves one .map against its ARM and MIM.</summary>
internal sealed class MapBinder
{
    private readonly ExpressModel model;
    private readonly DiagnosticBag diagnostics;
    private readonly MapSyntax syntax;
    private readonly SchemaSymbol armSchema;
    private readonly SchemaSymbol mimSchema;
    private readonly MapNames arm;
    private readonly MapNames mim;
    private readonly AttributeBinder attributes;
    private readonly Dictionary<EntitySymbol, EntityMap> mapped;
    private readonly List<AdditionMap> additions = [];

    private MapBinder(
        ExpressModel model,
        DiagnosticBag diagnostics,
        MapSyntax syntax,
        (SchemaSymbol Arm, SchemaSymbol Mim) schemas,
        Dictionary<EntitySymbol, EntityMap> mapped)
    {
        (this.model, this.diagnostics, this.syntax, this.mapped) = (model, diagnostics, syntax, mapped);
        (armSchema, mimSchema) = schemas;
        (arm, mim) = (new(armSchema, diagnostics), new(mimSchema, diagnostics));
        attributes = new(arm, mim);
    }

    /// <summary>Binds the maps, supertypes before subtypes, and checks that they leave nothing out.</summary>
    public static List<ModuleMap> Bind(
        IEnumerable<SourceText> builtIn, IEnumerable<SourceText> sources, ExpressModel model, DiagnosticBag diagnostics)
    {
        // The user's own schema of a built-in one's name takes its place, and then its map does not apply.
        var maps = Parse(builtIn).Where(map => model.FindSchema(map.Arm.Text) is { IsBuiltIn: true })
            .Concat(Parse(sources));
        Dictionary<EntitySymbol, EntityMap> mapped = [];
        List<MapBinder> binders = [];
        foreach (var map in maps)
        {
            if ((Schema(map.Arm), Schema(map.Mim)) is not ({ } armSchema, { } mimSchema))
                continue;
            if (armSchema == mimSchema || binders.Exists(other => other.armSchema == armSchema))
                diagnostics.Error(Duplicate, map.Arm, $"{armSchema.Name} is mapped twice, or to itself.");
            else
                binders.Add(new(model, diagnostics, map, (armSchema, mimSchema), mapped));
        }

        var clauses = binders.SelectMany(binder => binder.syntax.Entities, (binder, clause) => (binder, clause));
        foreach (var (binder, clause) in clauses.OrderBy(pair => pair.clause.IsAddition ? int.MaxValue :
            (pair.binder.armSchema.Find(pair.clause.Name.Text) as EntitySymbol)?.Lineage.Count))
        {
            Try(clause.IsAddition ? () => binder.BindAddition(clause) : () => binder.BindEntity(clause));
        }

        return [.. binders.Select(binder => binder.Finish()).OrderBy(map => map.Arm.Name, StringComparer.Ordinal)];

        IEnumerable<MapSyntax> Parse(IEnumerable<SourceText> texts) =>
            texts.Select(text => new MapParser(text, diagnostics).Parse()).OfType<MapSyntax>();

        SchemaSymbol? Schema(SourceSpan name)
        {
            var schema = model.FindSchema(name.Text);
            if (schema is null)
            {
                diagnostics.Error(UnknownName, name, $"There is no schema '{name.Text}'." +
                    Suggestions.DidYouMean(name.Text, model.Schemas.Select(known => known.Name)));
            }

            return schema;
        }
    }

    private static void Try(Action bind)
    {
        try
        {
            bind();
        }
        catch (ClauseAbandonedException)
        {
            // Reported where it was thrown.
        }
    }

    private void BindEntity(EntityClause clause)
    {
        var entity = arm.Entity(clause.Name);
        if (entity.Schema != armSchema || mapped.ContainsKey(entity))
        {
            throw arm.Fault(Duplicate, clause.Name,
                $"{entity.Name} is mapped once, in the map of {entity.Schema.Name}." +
                (entity.Schema == armSchema ? "" : $" To add paths to it, write 'ENTITY {entity.Name};'."));
        }

        var (read, write) = clause.Paths is { } paths ? BindHead(entity, paths) : BindRelatives(entity, clause);
        List<AttributeMap> bound = [];
        mapped[entity] = new(entity, read, write, bound);
        foreach (var group in ByAttribute(clause))
            Try(() => bound.Add(attributes.Bind(entity, group, write)));
    }

    private static IEnumerable<List<AttributeClause>> ByAttribute(EntityClause block) => block.Attributes
        .GroupBy(clause => clause.Name.Text, StringComparer.OrdinalIgnoreCase).Select(group => group.ToList());

    private void BindAddition(EntityClause clause)
    {
        var entity = arm.Entity(clause.Name);
        if (entity.Schema == armSchema)
        {
            throw arm.Fault(
                Unmapped, clause.Name, $"{entity.Name} is this module's own, so ':' and its MIM entity must follow.");
        }

        if (!mapped.TryGetValue(entity, out var map))
            throw arm.Fault(Unmapped, clause.Name, $"{entity.Name} has no mapping that paths could be added to.");

        List<AttributeMap> bound = [];
        additions.Add(new(entity, bound));
        foreach (var group in ByAttribute(clause))
            Try(() => bound.Add(BindAdded(map, group)));
    }

    private AttributeMap BindAdded(EntityMap map, List<AttributeClause> clauses)
    {
        var (added, place) = (attributes.Bind(map.Entity, clauses, map.Write), clauses[0].Name);
        var earlier = map.Entity.Lineage.Where(mapped.ContainsKey).SelectMany(entity => mapped[entity].Attributes)
            .LastOrDefault(known => known.Attribute.Original == added.Attribute.Original);
        if (added.Choices is [] || earlier?.Choices is [])
            throw attributes.Identical(added.Attribute, place);
        if (added.Choices.FirstOrDefault(choice => choice.Read.IsRequired || choice.Else is not null) is { } wrong)
        {
            throw arm.Fault(Unsupported, wrong.Read.Span,
                $"Only the map of {map.Entity.Schema.Name} can give {map.Entity} a path with <…> or ELSE.");
        }

        foreach (var choice in added.Choices)
            attributes.CheckJoin(added.Attribute, earlier?.Choices ?? [], choice, place);
        return added;
    }

    private (IReadOnlyList<Route> Read, IReadOnlyList<Route> Write) BindHead(EntitySymbol entity, TwoWayPath paths)
    {
        List<Route> write = paths.Write is null ? [] : [.. Head(paths.Write).Select(route => route with
        {
            When = route.WhenText is { } when
                ? model.BindExpression(when, armSchema, entity, diagnostics, SimpleType.Logical)
                : null,
        })];
        write.ForEach(route => attributes.CheckWritable(route, endsInValue: false));
        return (Head(paths.Read), write);
    }

    private List<Route> Head(PathSyntax syntax)
    {
        var routes = new PathBinder(mim).BindInstance(syntax);
        return routes.TrueForAll(route => route is { Hops: [{ Entities: [_, ..] }], Converter: null })
            ? routes
            : throw mim.Fault(InvalidStep, syntax.Span, "An entity maps to one instance: of a MIM entity, of all in " +
                "[…][…] or of one in (…)(…), with any conditions in braces.");
    }

    private (IReadOnlyList<Route> Read, IReadOnlyList<Route> Write) BindRelatives(
        EntitySymbol entity, EntityClause clause)
    {
        foreach (var (name, isSubtype) in clause.Relatives)
        {
            var relative = arm.Entity(name);
            if (relative == entity || !(isSubtype ? relative.Is(entity) : entity.Is(relative)))
            {
                throw arm.Fault(
                    InvalidStep, name, $"{relative} is no {(isSubtype ? "sub" : "super")}type of {entity}.");
            }

            if (isSubtype)
                continue;

            // Nothing tells such an instance from its supertype's, so it is read back as that.
            return mapped.TryGetValue(relative, out var supertype)
                ? ([], supertype.Write)
                : throw arm.Fault(Unmapped, name, $"{relative} has no mapping.");
        }

        return ([], []);
    }

    private ModuleMap Finish()
    {
        // A clause that failed leaves a gap too, which is no second fault.
        foreach (var (span, name) in diagnostics.HasErrors ? [] : armSchema.Entities.SelectMany(Gaps))
            diagnostics.Error(Unmapped, span, $"{name} has no mapping.");

        List<DefaultMap> defaults = [];
        foreach (var clause in syntax.Defaults)
            Try(() => defaults.Add(BindDefault(clause)));
        List<EntityMap> entities = [.. armSchema.Entities.Where(mapped.ContainsKey).Select(e => mapped[e])];
        return new(syntax.Arm.Source, armSchema, mimSchema, entities, additions, defaults);
    }

    private IEnumerable<(SourceSpan Span, string Name)> Gaps(EntitySymbol entity)
    {
        if (!mapped.TryGetValue(entity, out var map))
            return [(syntax.Arm, entity.Name)];
        if (entity.IsAbstract || map.Read.Count + map.Write.Count == 0)
            return [];

        var covered = entity.Lineage.Where(mapped.ContainsKey).SelectMany(e => mapped[e].Attributes).ToList();
        return entity.AllAttributes.OfType<ExplicitAttributeSymbol>()
            .Where(attribute => !IsLeftToExtensions(attribute.Type))
            .Where(attribute => !covered.Exists(known => known.Attribute.Original == attribute.Original))
            .Select(attribute => (
                syntax.Entities.First(clause => arm.Entity(clause.Name) == entity).Name,
                $"{entity}.{attribute.Name}"));
    }

    // A select that has no choices of its own gets its paths from the modules that extend it.
    private static bool IsLeftToExtensions(IExpressType type) => type.Resolved is AggregateType aggregate
        ? IsLeftToExtensions(aggregate.Element)
        : type.Resolved is SelectType { IsExtensible: true, Items: [], BasedOn: null };

    private DefaultMap BindDefault(DefaultClause clause)
    {
        var entity = mim.Entity(clause.Entity);
        if (mim.Attribute(entity, clause.Attribute) is not ExplicitAttributeSymbol attribute)
        {
            throw mim.Fault(
                NotWritable, clause.Attribute, $"{clause.Attribute.Text} is computed, so it has no default.");
        }

        var value = model.BindExpression(clause.Expression, mimSchema, entity, diagnostics, attribute.Type);
        return new(entity, attribute, value ?? throw new ClauseAbandonedException());
    }
}
