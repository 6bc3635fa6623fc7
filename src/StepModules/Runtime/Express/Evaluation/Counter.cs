using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>The increment control of a REPEAT statement, for <c>foreach</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Counter
{
    // Nearly every loop counts whole numbers by one. The rest are kept apart, so that this fits in registers.
    private readonly Evaluation _evaluation;
    private readonly AnyStep? _anyStep;
    private readonly long _last;
    private long _next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Counter(Evaluation evaluation, Value from, Value to, Value by)
    {
        _evaluation = evaluation;
        if (from.TryGetInteger(out var first) && to.TryGetInteger(out var last) && last < long.MaxValue
            && by.TryGetInteger(out var step) && step == 1)
        {
            (_next, _last) = (first, last);
        }
        else
        {
            _anyStep = new(from.WithType(null), to, by);
        }
    }

    /// <summary>The variable's value.</summary>
    public readonly Value Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _anyStep is null ? Value.Of(_next - 1) : _anyStep.Current;
    }

    /// <summary>This counter.</summary>
    public readonly Counter GetEnumerator() => this;

    /// <summary>Goes on to the next value, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (_anyStep is null ? _next++ <= _last : _anyStep.MoveNext()) && _evaluation.Step();

    private sealed class AnyStep(Value from, Value to, Value by)
    {
        private bool _hasStarted;

        public Value Current { get; private set; } = from;

        public bool MoveNext()
        {
            if (by.Number is not { } step || step == 0)
                return false;
            if (_hasStarted)
                Current = Op.Add(Current, by);
            _hasStarted = true;
            return step > 0 ? Current.Number <= to.Number : Current.Number >= to.Number;
        }
    }
}
