using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>
/// Resolves USE and REFERENCE (clause 11). A schema passes on what it declares or USEs. Interfaces may form chains and
/// cycles, so each name is pushed along them until nothing changes.
/// </summary>
internal sealed class InterfaceResolver
{
    private readonly DiagnosticBag diagnostics;
    private readonly List<Node> nodes;
    private readonly Queue<(Node From, string Name, Declaration Declaration)> pending = new();

    private InterfaceResolver(IEnumerable<Declared<SchemaSymbol, SchemaSyntax>> schemas, DiagnosticBag diagnostics) =>
        (nodes, this.diagnostics) =
            ([.. schemas.Select(schema => new Node(schema.Symbol, schema.Syntax))], diagnostics);

    public static void Resolve(IEnumerable<Declared<SchemaSymbol, SchemaSyntax>> schemas, DiagnosticBag diagnostics)
    {
        var resolver = new InterfaceResolver(schemas, diagnostics);
        resolver.Link();
        resolver.Propagate(isBuiltIn: false);
        resolver.Propagate(isBuiltIn: true);
        resolver.PassOnMissingNames();
        foreach (var node in resolver.nodes)
            node.Schema.Interfaces = [.. node.Imports.Select(resolver.Complete)];
        resolver.PassOnMissingNames();
    }

    private static bool CanCross(Declaration declaration, bool isUse) =>
        declaration is EntitySymbol or DefinedTypeSymbol
        || (!isUse && declaration is ConstantSymbol or FunctionSymbol or ProcedureSymbol);

    private static List<Node> WithWholeImporters(IEnumerable<Node> nodes) => Graphs.Reachable(
        nodes, node => node.Exports.Where(link => link.Syntax.Items is null).Select(link => link.To));

    // What an interface failed to supply has been reported there, and need not be again further down the chain.
    private void PassOnMissingNames()
    {
        foreach (var node in WithWholeImporters(nodes.Where(node => node.Schema.IsIncomplete)))
            node.Schema.IsIncomplete = true;
        foreach (var source in nodes.FindAll(node => node.Schema.MissingNames.Count > 0))
        {
            foreach (var node in WithWholeImporters([source]).Skip(1))
                node.Schema.MissingNames.UnionWith(source.Schema.MissingNames);
        }
    }

    private void Link()
    {
        var (inputs, builtIn) = (Index(isBuiltIn: false), Index(isBuiltIn: true));
        foreach (var node in nodes)
        {
            foreach (var syntax in node.Syntax.Interfaces)
            {
                var name = syntax.Schema.Text;
                if ((!node.Schema.IsBuiltIn && inputs.TryGetValue(name, out var from))
                    || builtIn.TryGetValue(name, out from))
                {
                    var link = new Edge(from, node, syntax);
                    from.Exports.Add(link);
                    node.Imports.Add(link);
                    continue;
                }
                diagnostics.Error(
                    DiagnosticCodes.UnknownSchema,
                    syntax.Schema.Span,
                    $"The schema '{name}' is not among the inputs."
                    + Suggestions.DidYouMean(name, inputs.Keys.Concat(builtIn.Keys)));
                if (syntax.Items is null)
                    node.Schema.IsIncomplete = true;
                else
                    node.Schema.MissingNames.UnionWith(syntax.Items.Select(item => (item.As ?? item.Name).Text));
            }
        }
    }

    private Dictionary<string, Node> Index(bool isBuiltIn)
    {
        var index = new Dictionary<string, Node>(StringComparer.OrdinalIgnoreCase);
        foreach (var node in nodes.Where(node => node.Schema.IsBuiltIn == isBuiltIn))
        {
            var (name, span) = (node.Schema.Name, node.Schema.Span);
            if (index.TryGetValue(name, out var earlier))
            {
                diagnostics.Error(
                    DiagnosticCodes.DuplicateName, span, Declarer.AlreadyDeclared(name, earlier.Schema.Span, span));
            }
            else
            {
                index[name] = node;
            }
        }
        return index;
    }

    private void Propagate(bool isBuiltIn)
    {
        foreach (var node in nodes.Where(node => node.Exports.Count > 0 && node.Schema.IsBuiltIn == isBuiltIn))
        {
            foreach (var pair in node.Schema.Names)
                Offer(node, pair.Key, pair.Value);
        }
        while (pending.Count > 0)
        {
            var (from, name, declaration) = pending.Dequeue();
            foreach (var link in from.Exports)
            {
                if (!CanCross(declaration, link.Syntax.IsUse))
                    continue;
                if (link.Syntax.Items is null)
                    Import(link, name, declaration, listedAt: null);
                foreach (var local in link.LocalNames[name])
                    Import(link, local.Text, declaration, local.Span);
            }
        }
    }

    private void Offer(Node node, string name, Declaration declaration)
    {
        if (node.Offered.Add(name))
            pending.Enqueue((node, name, declaration));
    }

    private void Import(Edge link, string name, Declaration declaration, SourceSpan? listedAt)
    {
        var schema = link.To.Schema;
        var earlier = schema.Find(name);

        // Built-in schemas grow, and what they gain must not clash with a name that the inputs already have.
        if (listedAt is null && declaration.Schema.IsBuiltIn && earlier is { Schema.IsBuiltIn: false })
            return;
        if (earlier is null || earlier == declaration)
        {
            schema.Names[name] = declaration;
            if (link.Syntax.IsUse)
                Offer(link.To, name, declaration);
        }
        else if (listedAt is not null || earlier.Schema == schema)
        {
            diagnostics.Error(
                DiagnosticCodes.DuplicateName,
                listedAt ?? earlier.Span,
                $"'{name}' would mean both {earlier.Schema}.{earlier} and {declaration.Schema}.{declaration} here. "
                + "Rename one with AS.");
        }
        else
        {
            schema.Rivals[name] = declaration;
        }
    }

    private SchemaInterface Complete(Edge link) => new(
        link.Syntax.Schema.Span,
        link.Syntax.IsUse,
        link.From.Schema,
        link.Syntax.Items?.Select(item => Complete(link, item.Name, item.As ?? item.Name))
            .OfType<InterfacedItem>()
            .ToList());

    private InterfacedItem? Complete(Edge link, Identifier name, Identifier local)
    {
        var (from, isUse) = (link.From.Schema, link.Syntax.IsUse);
        var declaration = from.Find(name.Text);
        if (declaration is not null && link.From.Offered.Contains(name.Text) && CanCross(declaration, isUse))
            return new(local.Text, declaration);
        link.To.Schema.MissingNames.Add(local.Text);
        if (declaration is null)
        {
            var candidates = link.From.Offered;
            new Scope(from).ReportUnknown(name, "a name", candidates, new(diagnostics, Severity.Error));
        }
        else if (!CanCross(declaration, isUse))
        {
            var rule = CanCross(declaration, isUse: false) ? "needs REFERENCE, not USE" : "cannot be interfaced";
            diagnostics.Error(
                DiagnosticCodes.WrongKind, name.Span, $"'{name.Text}' is {Scope.Describe(declaration)}, which {rule}.");
        }
        else
        {
            diagnostics.Error(
                DiagnosticCodes.UnknownName,
                name.Span,
                $"{from} only REFERENCEs '{name.Text}' and does not pass it on. Take it from {declaration.Schema}.");
        }
        return null;
    }

    private sealed class Node(SchemaSymbol schema, SchemaSyntax syntax)
    {
        public SchemaSymbol Schema { get; } = schema;

        public SchemaSyntax Syntax { get; } = syntax;

        public List<Edge> Imports { get; } = [];

        public List<Edge> Exports { get; } = [];

        /// <summary>The names that other schemas can take from this one.</summary>
        public HashSet<string> Offered { get; } = new(StringComparer.OrdinalIgnoreCase);
    }

    private sealed record Edge(Node From, Node To, InterfaceSyntax Syntax)
    {
        public ILookup<string, Identifier> LocalNames { get; } = (Syntax.Items ?? [])
            .ToLookup(item => item.Name.Text, item => item.As ?? item.Name, StringComparer.OrdinalIgnoreCase);
    }
}
