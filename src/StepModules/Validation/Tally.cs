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
}
