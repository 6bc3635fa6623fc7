using StepModules.Express;

namespace StepModules.Validation;

/// <summary>How many checks of rules ended in each way.</summary>
internal sealed class Tally
{
    private readonly long[] _counts = new long[(int)Outcome.Unevaluated + 1];

    public long this[Outcome outcome] => _counts[(int)outcome];

    public Outcome Add(Outcome outcome)
    {
        _counts[(int)outcome]++;
        return outcome;
    }

    public void Add(Tally other)
    {
        for (var i = 0; i < _counts.Length; i++)
            _counts[i] += other._counts[i];
    }

    /// <summary>Takes back the count of a check whose fault is not reported.</summary>
    public void Withdraw(Outcome? outcome)
    {
        if (outcome is { } counted)
            _counts[(int)counted]--;
    }
}
