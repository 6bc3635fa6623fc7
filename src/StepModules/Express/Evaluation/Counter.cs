using System.ComponentModel;

namespace StepModules.Express;

/// <summary>The increment control of a REPEAT statement, for <c>foreach</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Counter
{
    private readonly Evaluation _evaluation;
    private readonly Value _to;
    private readonly Value _by;
    private bool _hasStarted;

    internal Counter(Evaluation evaluation, Value from, Value to, Value by)
    {
        _evaluation = evaluation;
        Current = from.WithType(null);
        _to = to;
        _by = by;
    }

    /// <summary>The variable's value.</summary>
    public Value Current { get; private set; }

    /// <summary>This counter.</summary>
    public readonly Counter GetEnumerator() => this;

    /// <summary>Goes on to the next value, if there is one.</summary>
    public bool MoveNext()
    {
        if (_by.Integer == 1 && Current.Integer is { } current && _to.Integer is { } last && last < long.MaxValue)
        {
            Current = Value.Of(current += _hasStarted ? 1 : 0);
            _hasStarted = true;
            return current <= last && _evaluation.Step();
        }

        if (_by.Number is not { } by)
            return false;
        if (by == 0)
            throw new EvaluationException("the increment of a REPEAT is zero");
        if (_hasStarted)
            Current = Op.Add(Current, _by);
        _hasStarted = true;
        return (by > 0 ? Current.Number <= _to.Number : Current.Number >= _to.Number) && _evaluation.Step();
    }
}
