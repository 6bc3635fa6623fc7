using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>
/// Compiles rules and derivations to C#, with the functions, procedures and constants that they reach. What it
/// returns to the other emitters is a C# expression for the internal namespace, and may have several lines.
/// </summary>
internal sealed partial class RuleEmitter(ExpressModel model, Names names)
{
    /// <summary>How far a member is indented when it is put into its class.</summary>
    public const int MemberIndent = 4;

    private const string Lambda = "static (e, self) => ";

    private readonly Dictionary<SchemaSymbol, RuleClass> classes = [];
    private readonly Dictionary<string, SchemaSymbol?> schemas = new(StringComparer.OrdinalIgnoreCase);
    private bool needsQualifiedNames;

    public Names Names => names;

    /// <summary>A <c>RuleDefinition</c>.</summary>
    public string Where(WhereRule rule)
    {
        var home = ClassOf(rule.Owner.Schema);
        var name = home.Claim(rule.Owner.Name, rule.Name);
        var code = home.AddMember(rule.Span, $"{rule.Name}: {rule.Expression?.Span.Text}");
        var head = $"internal static RuleDefinition {name} => ";
        if (rule.Fault is { } fault)
            Write(code, Code.Call(head + "RuleDefinition.Faulty", Label(rule), Escape.Literal(fault)).Before(";"));
        else
            WriteRule(rule, head, home, code);
        return $"{home.Name}.{name}";
    }

    /// <summary>A <c>UniqueRule</c>.</summary>
    public string Unique(UniqueRule rule)
    {
        var home = ClassOf(rule.Owner.Schema);
        var name = home.Claim(rule.Owner.Name, rule.Name);
        var code = home.AddMember(rule.Span, $"{rule.Name}: {string.Join(", ", rule.Attributes)}");
        var attributes = rule.Attributes.Select(access => (Code)names.Definition(access.Candidates[0]));
        Write(code, Code.Call($"internal static UniqueRule {name} => new", [Label(rule), .. attributes]));
        using (code.Block("", "};"))
        {
            if (rule.Fault is { } fault)
                Set(code, "Fault", Escape.Literal(fault));
            else
                SetMessage(code, rule, new(this, home));
            Describe(code, rule);
        }

        return $"{home.Name}.{name}";
    }

    /// <summary>A <c>GlobalRule</c>.</summary>
    public string Global(GlobalRuleSymbol rule) =>
        Code.Call("new GlobalRule", [Escape.Literal(rule.Name), .. rule.WhereRules.Select(where => (Code)Where(where))])
            .Render(CodeWriter.Width - (4 * MemberIndent));

    /// <summary>A <c>Derivation</c> that computes the attribute.</summary>
    public string Derivation(DerivedAttributeSymbol attribute)
    {
        var home = ClassOf(attribute.Entity.Schema);
        var name = home.Claim(attribute.Entity.Name, attribute.Name);
        var code = home.AddMember(
            attribute.Span, $"{attribute.Name} : {attribute.Type} := {attribute.Expression?.Span.Text}");
        var body = attribute.IsRecursive && attribute.Fault is null
            ? WriteRemembered(code, name, attribute.ToString(), ["self"], attribute.Type)
            : "internal static Value " + name;
        var value = attribute.Fault is { } fault
            ? ExpressionEmitter.Fault(fault)
            : new ExpressionEmitter(this, home).Converted(attribute.Expression!, attribute.Type);
        WriteArrow(code, $"{body}(Evaluation e, Value self)", value);
        return $"{home.Name}.{name}";
    }

    /// <summary>A <c>Derivation</c> for a bound that is not constant, in an entity or a defined type.</summary>
    public string Bound(Bound bound, Declaration owner) =>
        Derivation(bound.Expression, owner.Schema, owner.Name, "bound");

    /// <summary>
    /// A <c>Derivation</c> for an expression of SELF. It gives the indeterminate value where the expression cannot be
    /// evaluated.
    /// </summary>
    /// <param name="expression">The expression, without a fault.</param>
    /// <param name="schema">The schema in whose class the method is to stand.</param>
    /// <param name="words">What the method is named after.</param>
    public string Derivation(Expression expression, SchemaSymbol schema, params string[] words)
    {
        var home = ClassOf(schema);
        var name = home.Claim(words);
        var value = new ExpressionEmitter(this, home).Value(expression);
        WriteArrow(
            home.AddMember(expression.Span, expression.Span.Text),
            Head(name, ["self"]),
            Code.Call("e.Attempt", value.After(Lambda), "self"));
        return $"{home.Name}.{name}";
    }

    /// <summary>The files with the code behind all expressions that have been returned.</summary>
    public IEnumerable<GeneratedFile> Files()
    {
        WritePendingMethods();
        var files = model.Schemas.Where(classes.ContainsKey).Select(schema => classes[schema].ToFile());
        return needsQualifiedNames ? [.. files, QualifiedNamesEmitter.Emit(model, names)] : [.. files];
    }

    /// <summary>The entity or type that a qualified name in TYPEOF or USEDIN means, if any.</summary>
    public Declaration? Find(string schema, string item)
    {
        if (!schemas.TryGetValue(schema, out var found))
            schemas[schema] = found = model.FindSchema(schema);
        return found?.Find(item) is IExpressType and var type ? (Declaration)type : null;
    }

    /// <summary>An expression for the <c>TypeNames</c> of the model.</summary>
    public string QualifiedNames()
    {
        needsQualifiedNames = true;
        return QualifiedNamesEmitter.Reference;
    }

    private static string Label(LocalRule rule) => Escape.Literal(rule.Name.ToLowerInvariant());

    private static void Write(CodeWriter code, Code line) => code.Line(line.Render(code.Room - MemberIndent));

    private static void WriteArrow(CodeWriter code, string head, Code value)
    {
        code.Line(head + " =>");
        using (code.Indent())
            Write(code, value.Before(";"));
    }

    private static void Set(CodeWriter code, string property, Code value) =>
        Write(code, value.After(property + " = ").Before(","));

    private static void SetMessage(CodeWriter code, LocalRule rule, ExpressionEmitter expressions)
    {
        List<Code> pieces = [];
        foreach (var (text, value) in rule.Message ?? [])
        {
            if (text.Length > 0)
                pieces.Add(Escape.Literal(text));
            if (value is not null)
                pieces.Add(Code.Call("Op.Show", expressions.Value(value)));
        }

        if (pieces.Count > 0)
            Set(code, "Message", Code.Join("+", [.. pieces]).After(Lambda));
    }

    private RuleClass ClassOf(SchemaSymbol schema)
    {
        if (classes.TryGetValue(schema, out var known))
            return known;
        string[] reserved =
        [
            "Evaluation", "Function", "Op", "RuleDefinition", "Truth", "Value", QualifiedNamesEmitter.ClassName,
            .. Names.ObjectMembers,
            .. model.Schemas.SelectMany(other => new[] { names.Holder(other), RuleClass.NameOf(other, names) }),
        ];
        return classes[schema] = new(schema, names, reserved);
    }

    private void WriteRule(WhereRule rule, string head, RuleClass home, CodeWriter code)
    {
        var expressions = new ExpressionEmitter(this, home);
        var global = rule.Owner as GlobalRuleSymbol;
        var query = global is null ? null : ExtentFilters.QueryThatMustBeEmpty(rule.Expression);
        var hasBody = global is not null && global.Locals.Count + global.Body.Count > 0;

        var filters = ExtentFilters.Of(rule.Owner, rule.Expression);
        foreach (var filter in filters)
            expressions.Variables.Alias(filter.Variable, new SelfExpression(filter.Span, GenericType.Unknown));
        var test = hasBody ? null
            : filters.Count == 0 ? expressions.Truth(rule.Expression)
            : Code.Not(Code.Join(
                "&&", [.. Enumerable.Reverse(filters).Select(filter => expressions.Truth(filter.Condition))]));

        if (test is null)
            WriteAfterBody(code, $"{head}new({Label(rule)}, ", "})", global!, after => after.Truth(rule.Expression));
        else
            Write(code, Code.Call(head + "new", Label(rule), test.After(Lambda)));

        using var settings = code.Block("", "};");
        if (filters.Count > 0)
            Set(code, "ForEach", names.Definition(((ExtentExpression)filters[filters.Count - 1].Source).Entity));
        else if (query is not null)
            WriteAfterBody(code, "Offenders = ", "},", global!, after => after.Value(query));
        if (rule.UsesPopulation)
            Set(code, "UsesPopulation", "true");

        Quote(code, rule.Expression);
        if (!hasBody || rule.Message?.All(part => part.Value is null) == true)
            SetMessage(code, rule, expressions);
        Describe(code, rule);
        ListAttributes(code, rule.Expression, expressions);
    }

    private void WriteAfterBody(
        CodeWriter code, string head, string close, GlobalRuleSymbol rule, Func<ExpressionEmitter, Code> result)
    {
        var expressions = new ExpressionEmitter(this, ClassOf(rule.Schema));
        using (code.Block(head + Lambda.TrimEnd(), close))
            new StatementEmitter(rule, expressions, code, () => result(expressions)).Emit();
    }

    private static void ListAttributes(CodeWriter code, Expression expression, ExpressionEmitter expressions)
    {
        var attributes = expression.DescendantsAndSelf().OfType<AttributeExpression>()
            .Where(access => IsSelf((access.Target as GroupExpression)?.Target ?? access.Target))
            .Select(access => access.Attribute?.Original).OfType<Symbol>().Distinct().ToList();
        if (attributes.Count > 0)
            Set(code, "Attributes", expressions.Definitions(attributes));

        bool IsSelf(Expression owner) => expressions.Variables.Unaliased(owner) is SelfExpression;
    }
}
