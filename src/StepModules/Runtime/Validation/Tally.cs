namespace StepModules.Validation;

/// <summary>How many checks of rules ended in each way.</summary>
internal sealed class Tally
{
    private readonly long[] _counts = new long[(int)RuleOutcome.Unevaluated + 1];

    public long this[RuleOutcome outcome]
    {
        get => _counts[(int)outcome];
        init => _counts[(int)outcome] = value;
    }

    public RuleOutcome Add(RuleOutcome outcome)
    {
        _counts[(int)outcome]++;
        return outcome;
    }

    public void Add(Tally other)
    {
        for (var i = 0; i < _counts.Length; i++)
            _counts[i] += other._counts[i];
    }

    public void Change(RuleOutcome from, RuleOutcome to)
    {
        Withdraw(from);
        Add(to);
    }

    /// <summary>Takes back the count of a check whose fault is not reported.</summary>
    public void Withdraw(RuleOutcome? outcome)
    {
        if (outcome is { } counted)
            _counts[(int)counted]--;
    }
}
