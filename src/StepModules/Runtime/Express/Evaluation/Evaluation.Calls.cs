using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

public sealed partial class Evaluation
{
    // What one check of one rule may spend. The allowances grow with the population, since a chain can be that long.
    private const long StepsAllowed = 20_000_000;
    private const long StepsAllowedPerInstance = 1000;
    private const long DepthAllowed = 250_000;
    private const long DepthAllowedPerInstance = 3;
    private const double SecondsAllowed = 60;
    private const double SecondsAllowedPerInstance = 1e-4;
    private const int StepsBetweenLooks = 1024;

    // Asking for the stack's room costs as much as a short function, and most calls are the outermost.
    private const int DepthAlwaysSafe = 2;

    private CallSolver? _solver;
    private long _steps;
    private long _startTime;
    private int _allowanceDivisor = 1;

    /// <summary>Whether the running calls are to end at once, with results that nobody will use.</summary>
    internal bool IsSuspended { get; set; }

    /// <summary>How many recursive calls are on the stack.</summary>
    internal long Depth { get; set; }

    /// <summary>Calls a function of up to two arguments, unless the result is known.</summary>
    public Value Call(Function function, Value first = default, Value second = default) =>
        IsWorthRemembering(first) && IsWorthRemembering(second)
            ? (_solver ??= new(this)).Solve(function, first, second)
            : Invoke(function, first, second);

    /// <summary>Calls a function of more than two arguments, unless the result is known.</summary>
    public Value Call(Function function, Value[] arguments) => Array.TrueForAll(arguments, IsWorthRemembering)
        ? (_solver ??= new(this)).Solve(function, Op.Members(arguments), default)
        : Invoke(function, Op.Members(arguments), default);

    /// <summary>Makes a recursive call that uses its surroundings' variables, and so cannot be remembered.</summary>
    public Value Recurse(Func<Value> call) => Invoke(new("", (_, _, _) => call()), default, default);

    /// <summary>
    /// Counts a turn of a loop, and abandons the rule if it seems endless. False if the loop is to end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step()
    {
        if (IsSuspended)
            return false;
        if ((++_steps & (StepsBetweenLooks - 1)) == 0)
            LookAtAllowance();
        return true;
    }

    internal Value Invoke(Function function, Value first, Value second)
    {
        if (!Step())
            return default;

        Depth++;
        var result = Depth <= DepthAlwaysSafe || FreshStack.HasRoom
            ? function.Body(this, first, second)
            : InvokeOnFreshStack(function, first, second);
        Depth--;
        return result;
    }

    private static bool IsWorthRemembering(Value argument) => argument.Aggregate is null;

    private Value InvokeOnFreshStack(Function function, Value first, Value second) =>
        FreshStack.Run(() => function.Body(this, first, second));

    private void LookAtAllowance()
    {
        Cancellation.ThrowIfCancellationRequested();
        if (_steps == StepsBetweenLooks)
            _startTime = Stopwatch.GetTimestamp();

        long instances = Population?.Size ?? 0;
        var depth = Depth + (_solver?.SuspendedCount ?? 0);
        if (depth * _allowanceDivisor > DepthAllowed + (DepthAllowedPerInstance * instances))
            throw new EvaluationException("its recursion does not seem to end") { IsRunaway = true };

        // The clock is for loops whose every turn takes longer than the last.
        var seconds = (Stopwatch.GetTimestamp() - _startTime) / (double)Stopwatch.Frequency;
        if (_steps * _allowanceDivisor > StepsAllowed + (StepsAllowedPerInstance * instances)
            || seconds * _allowanceDivisor > SecondsAllowed + (SecondsAllowedPerInstance * instances))
        {
            throw new EvaluationException("it does not seem to end") { IsRunaway = true };
        }
    }
}
