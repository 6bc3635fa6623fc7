using System.Runtime.CompilerServices;

namespace StepModules.Express;

public sealed partial class Evaluation
{
    // A rule that has run away gets less of an allowance on the next instances, and in the end none.
    private const int AllowanceDivisorAfterRunaway = 100;
    private const int MostRunaways = 10;

    private bool _isRunning;

    /// <summary>How often each rule has run away. One thread's successive evaluations may share it.</summary>
    internal Dictionary<object, int>? Runaways { get; set; }

    /// <summary>Whether the running rule has touched something of a foreign instance that we do not know.</summary>
    internal bool IsUncertain { get; set; }

    /// <summary>Why the last rule or derivation could not be evaluated; null if it could.</summary>
    internal string? Failure { get; private set; }

    /// <summary>Evaluates an expression on its own: where it cannot be evaluated, it is indeterminate.</summary>
    public Value Attempt(Derivation expression, Value self) =>
        _isRunning ? expression(this, self) : Run(expression, self, static (body, e, self) => body(e, self));

    internal RuleOutcome Check(RuleDefinition rule, Value self)
    {
        if (rule.Fault is not null)
        {
            Failure = rule.Fault;
            return RuleOutcome.Unevaluated;
        }

        var result = Run(rule.Body, self);
        return Failure is not null ? RuleOutcome.Unevaluated
            : result == Logical.True ? RuleOutcome.Passed
            : result == Logical.False && !IsUncertain ? RuleOutcome.Failed
            : RuleOutcome.Unknown;
    }

    /// <summary>The text of a message, or null if one of its values cannot be evaluated.</summary>
    internal string? Describe(RuleMessage? message, Value self) =>
        message is null ? null : Run(message, self, static (body, e, self) => body(e, self));

    // Validation comes here for every rule of every instance, so it is spared the generic method's second call.
    private Logical Run(RuleBody body, Value self)
    {
        try
        {
            return TryBegin(body) ? body(this, self) : default;
        }
        catch (EvaluationException failure)
        {
            Fail(body, failure);
            return default;
        }
        finally
        {
            _isRunning = false;
        }
    }

    private TResult? Run<TBody, TResult>(TBody body, Value self, Func<TBody, Evaluation, Value, TResult> invoke)
        where TBody : class
    {
        try
        {
            return TryBegin(body) ? invoke(body, this, self) : default;
        }
        catch (EvaluationException failure)
        {
            Fail(body, failure);
            return default;
        }
        finally
        {
            _isRunning = false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryBegin(object body)
    {
        var runaways = Runaways is { Count: > 0 } ? Runaways.GetValueOrDefault(body) : 0;
        if (runaways >= MostRunaways)
        {
            Failure = "it does not seem to end";
            return false;
        }

        _allowanceDivisor = runaways > 0 ? AllowanceDivisorAfterRunaway : 1;
        (_steps, Depth, _isRunning, IsUncertain, Failure) = (0, 0, true, false, null);
        return true;
    }

    private void Fail(object body, EvaluationException failure)
    {
        _solver?.Abandon(failure);
        if (failure.IsRunaway)
            (Runaways ??= [])[body] = Runaways.GetValueOrDefault(body) + 1;
        Failure = failure.Message;
    }
}
