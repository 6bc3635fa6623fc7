using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Diagrams;

/// <summary>A diagram in Graphviz's DOT, and how many lines it has.</summary>
public sealed record Diagram(string Dot, int Lines);

/// <summary>Draws entities and types in EXPRESS-G.</summary>
public sealed partial class ExpressG
{
    // More lines than this from one point need more room, or they graze the boxes that they pass.
    private const int NarrowFan = 4;

    private readonly DiagramScope scope;
    private readonly Captions captions;
    private readonly HashSet<Declaration> used;
    private readonly DotWriter dot = new();
    private readonly HashSet<Declaration> drawn = [];

    private ExpressG(DiagramScope scope) =>
        (this.scope, captions, used) = (scope, new(scope.Schema), UsedBy(scope.Schema));

    /// <summary>Draws a part of a model that has no errors.</summary>
    public static Diagram Draw(DiagramScope scope)
    {
        var drawing = new ExpressG(scope);
        foreach (var declaration in scope.Known)
            drawing.DrawLines(declaration);
        foreach (var declaration in scope.Subjects.Where(subject => !drawing.drawn.Contains(subject)))
            drawing.Box(declaration);
        return new(drawing.dot.Finish(scope.Schema.Name), drawing.dot.Lines);
    }

    // A schema passes on what it declares or USEs.
    private static HashSet<Declaration> UsedBy(SchemaSymbol schema)
    {
        var wholes = Graphs.Reachable(
            [schema],
            user => user.Interfaces.Where(use => use is { IsUse: true, Items: null }).Select(use => use.Schema));
        var listed = wholes.SelectMany(whole => whole.Interfaces).Where(use => use.IsUse)
            .SelectMany(use => use.Items ?? []);
        return [.. wholes.SelectMany(whole => whole.Declarations), .. listed.Select(item => item.Declaration)];
    }

    private static string Id(Declaration declaration) => $"{declaration.Schema.Name}.{declaration.Name}";

    private static Shape ShapeOf(Declaration declaration) => declaration switch
    {
        DefinedTypeSymbol { Underlying: SelectType } => Shape.Select,
        DefinedTypeSymbol { Underlying: EnumerationType } => Shape.Enumeration,
        DefinedTypeSymbol => Shape.DefinedType,
        _ => Shape.Entity,
    };

    private void DrawLines(Declaration declaration)
    {
        if (declaration is EntitySymbol entity)
        {
            DrawAttributes(entity);
            DrawSubtypes(entity);
        }
        else if (declaration is DefinedTypeSymbol type && !DiagramScope.IsPlainValue(type))
        {
            DrawType(type);
        }
    }

    private void DrawType(DefinedTypeSymbol type)
    {
        if (DiagramScope.BasedOn(type) is { } basis && scope.Shows(type, basis))
            dot.Line(Box(basis), Box(type), LineStyle.Thick, []);
        if (type.Underlying is SelectType select)
        {
            var items = scope.ItemsOf(select).Where(item => scope.Shows(type, item)).ToList();
            foreach (var item in items)
            {
                var (from, to) = (Box(type), End(item, $"{Id(type)}/{Id((Declaration)item)}"));
                dot.Line(from, to, LineStyle.Normal, [], isLong: items.Count > NarrowFan);
            }
        }
        else if (type.Underlying is not EnumerationType && scope.Shows(type, DiagramScope.BaseOf(type.Underlying)))
        {
            string[] text = type.Underlying is AggregateType ? [Captions.Aggregation(type.Underlying)] : [];
            dot.Line(Box(type), End(type.Underlying, Id(type) + "/"), LineStyle.Normal, text);
        }
    }

    private void DrawAttributes(EntitySymbol entity)
    {
        foreach (var attribute in entity.Attributes.Where(attribute => IsShown(attribute) && !SharesLine(attribute)))
        {
            var inverses = (DiagramScope.BaseOf(attribute.Type) as EntitySymbol)?.Attributes
                .OfType<InverseAttributeSymbol>().Where(inverse => inverse.For == attribute && SharesLine(inverse));
            dot.Line(
                Box(entity),
                End(attribute.Type, $"{Id(entity)}/{attribute.Original.Entity.Name}.{attribute.Name}"),
                attribute is ExplicitAttributeSymbol { IsOptional: true } ? LineStyle.Dashed : LineStyle.Normal,
                [Captions.Of(attribute), .. (inverses ?? []).Select(Captions.Of)]);
        }
    }

    private bool IsShown(AttributeSymbol attribute) =>
        scope.Shows(attribute.Entity, DiagramScope.BaseOf(attribute.Type));

    // An inverse is written on the line of its forward attribute, if that joins the same two boxes.
    private bool SharesLine(AttributeSymbol attribute) => attribute is InverseAttributeSymbol inverse
        && inverse.For is ExplicitAttributeSymbol
        && inverse.For.Entity == inverse.Source
        && DiagramScope.BaseOf(inverse.For.Type) == inverse.Entity
        && IsShown(inverse.For);

    // Simple values get a box for each use, named after it, since lines to a shared one would cross the whole page.
    private string End(IExpressType type, string use)
    {
        switch (DiagramScope.BaseOf(type))
        {
            case Declaration declaration when !DiagramScope.IsPlainValue(declaration):
                return Box(declaration);
            case DefinedTypeSymbol value:
                DrawValue(value, use);
                return use;
            case var simple:
                dot.Box(use, Shape.SimpleType, [simple.ToString()]);
                return use;
        }
    }

    private void DrawValue(DefinedTypeSymbol value, string id)
    {
        dot.Box(id, Shape.DefinedType, captions.Of(value));
        if (drawn.Add(value) && scope.IsFull(value))
            dot.Line(id, End(value.Underlying, id + "/"), LineStyle.Normal, []);
    }

    private string Box(Declaration declaration)
    {
        var id = Id(declaration);
        if (drawn.Contains(declaration))
            return id;
        if (DiagramScope.IsPlainValue(declaration))
            return End((IExpressType)declaration, id);

        // A type that is drawn in full keeps its own symbol, which says what its lines mean.
        var (isForeign, isFull) = (declaration.Schema != scope.Schema, scope.IsFull(declaration));
        var shape = !isForeign || (isFull && declaration is DefinedTypeSymbol) ? ShapeOf(declaration)
            : used.Contains(declaration) ? Shape.Used
            : Shape.Referenced;
        drawn.Add(declaration);
        dot.Box(id, shape, captions.Of(declaration), isForeign ? declaration.Schema.Name : null, isGrey: !isFull);
        return id;
    }
}
