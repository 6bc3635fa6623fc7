using System.ComponentModel;

namespace StepModules.Express;

/// <summary>The increment control of a REPEAT statement, for <c>foreach</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Counter
{
    private readonly Evaluation _evaluation;
    private readonly Value _to;
    private readonly Value _by;
    private readonly bool _countsByOne;
    private readonly long _last;
    private long _next;
    private Value _current;
    private bool _hasStarted;

    internal Counter(Evaluation evaluation, Value from, Value to, Value by)
    {
        _evaluation = evaluation;
        _countsByOne = from.TryGetInteger(out _next) && to.TryGetInteger(out _last) && _last < long.MaxValue
            && by.TryGetInteger(out var step) && step == 1;
        if (!_countsByOne)
            (_current, _to, _by) = (from.WithType(null), to, by);
    }

    /// <summary>The variable's value.</summary>
    public readonly Value Current => _countsByOne ? Value.Of(_next - 1) : _current;

    /// <summary>This counter.</summary>
    public readonly Counter GetEnumerator() => this;

    /// <summary>Goes on to the next value, if there is one.</summary>
    public bool MoveNext() => _countsByOne ? _next++ <= _last && _evaluation.Step() : MoveByAnyStep();

    private bool MoveByAnyStep()
    {
        if (_by.Number is not { } by || by == 0)
            return false;
        if (_hasStarted)
            _current = Op.Add(_current, _by);
        _hasStarted = true;
        return (by > 0 ? _current.Number <= _to.Number : _current.Number >= _to.Number) && _evaluation.Step();
    }
}
