namespace StepModules.Express;

/// <summary>
/// Makes each call once. Calls that depend on each other in a cycle stay open until the first of them returns, as in
/// Tarjan's algorithm; then those that read a result which has since grown are made again, until none grows.
/// </summary>
/// <remarks>
/// The garbage collector walks the whole stack each time, so recursion as deep as the data would take quadratic time.
/// Instead a call that is nested too deep suspends the calls around it: they run to their ends with results that are
/// thrown away, and are made again from the innermost outwards, each finding its callees' results known.
/// </remarks>
internal sealed class CallSolver(Evaluation evaluation)
{
    private const int DeepestNesting = 512;
    private const int RecentTablesKept = 128;

    private readonly (Function? Function, MemoTable Table)[] _recentTables =
        new (Function?, MemoTable)[RecentTablesKept];
    private readonly Dictionary<Function, MemoTable> _tables = [];
    private readonly List<Call> _calls = [];
    private readonly Stack<Call> _stale = [];
    private readonly Stack<Call> _unfinished = [];
    private int _openCount;
    private Call? _running;

    /// <summary>Goes up whenever a result is handed out that may yet grow.</summary>
    public long ProvisionalReads { get; private set; }

    /// <summary>How many calls wait for others to return without being on the stack.</summary>
    public int SuspendedCount { get; private set; }

    public Value Solve(Function function, Value first, Value second)
    {
        if (evaluation.IsSuspended)
            return default;

        var place = Find(function, first, second);
        ref var memo = ref place.Memo;
        if (memo.State == MemoState.New)
            Start(Open(function, first, second, place));

        if (evaluation.IsSuspended)
            return default;
        if (memo.State == MemoState.Open)
            return ReadProvisional(_calls[memo.Position]);
        if (memo.State == MemoState.Failed)
            throw new EvaluationException(memo.Result.Text!);
        evaluation.IsUncertain |= memo.State == MemoState.Uncertain;
        return memo.Result;
    }

    /// <summary>
    /// Closes the open calls. They remember an error, so that a long chain that ends in one is walked once.
    /// </summary>
    public void Abandon(EvaluationException failure)
    {
        while (_openCount > 0)
        {
            _calls[--_openCount].Place.Memo =
                failure.IsRunaway ? default : new() { State = MemoState.Failed, Result = Value.Of(failure.Message) };
        }

        _stale.Clear();
        _unfinished.Clear();
        (_running, SuspendedCount) = (null, 0);
    }

    private MemoPlace Find(Function function, Value first, Value second)
    {
        ref var recent = ref _recentTables[function.Hash & (RecentTablesKept - 1)];
        if (recent.Function != function)
            recent = (function, _tables.GetOrCreate(function));

        var table = recent.Table;
        if (first.Instance is { } instance && !second.Exists)
        {
            var ordinal = evaluation.OrdinalOf(instance);
            return ordinal >= 0 ? table.Find(ordinal) : table.Find(first, second);
        }

        if (_openCount == 0)
            table.Trim();
        return table.Find(first, second);
    }

    private Call Open(Function function, Value first, Value second, MemoPlace place)
    {
        if (_openCount == _calls.Count)
            _calls.Add(new(_openCount));

        var call = _calls[_openCount++];
        (call.Function, call.First, call.Second, call.Place) = (function, first, second, place);
        (call.Lowest, call.StaleMark, call.Readers, call.Repeating) = (call.Position, _stale.Count, null, null);
        call.HasResult = call.IsStale = call.IsUncertain = false;
        place.Memo = new() { State = MemoState.Open, Position = call.Position, Result = function.Least };
        return call;
    }

    private void Start(Call call)
    {
        var (caller, wasUncertain) = (_running, evaluation.IsUncertain);
        _unfinished.Push(call);
        if (caller is null)
            FinishAll();
        else if (_unfinished.Count - SuspendedCount <= DeepestNesting)
            Finish(call);
        else
            evaluation.IsSuspended = true;
        (_running, evaluation.IsUncertain) = (caller, wasUncertain);
    }

    private void FinishAll()
    {
        var depth = evaluation.Depth;
        while (_unfinished.Count > 0)
        {
            SuspendedCount = _unfinished.Count - 1;
            try
            {
                Finish(_unfinished.Peek());
            }
            catch (EvaluationException) when (evaluation.IsSuspended)
            {
                // It came of a result that was to be thrown away.
            }

            (evaluation.IsSuspended, evaluation.Depth) = (false, depth);
        }
    }

    /// <summary>Runs a call, or goes on where it was suspended, and solves the cycle that it is the first of.</summary>
    private void Finish(Call call)
    {
        if (!call.HasResult)
            Run(call);
        while (!evaluation.IsSuspended && (call.Repeating ??= NextStale(call)) is { } stale)
        {
            Run(stale);
            if (!evaluation.IsSuspended)
                (call.Lowest, call.Repeating) = (Math.Min(call.Lowest, stale.Lowest), null);
        }

        if (evaluation.IsSuspended)
            return;
        _unfinished.Pop();
        if (call.Lowest == call.Position)
            Close(call.Position);
    }

    private Call? NextStale(Call first)
    {
        if (first.Lowest != first.Position || _stale.Count == first.StaleMark)
            return null;
        var stale = _stale.Pop();
        stale.IsStale = false;
        return stale;
    }

    private void Run(Call call)
    {
        (_running, evaluation.IsUncertain) = (call, false);
        var result = evaluation.Invoke(call.Function, call.First, call.Second);
        if (evaluation.IsSuspended)
            return;

        call.IsUncertain |= evaluation.IsUncertain;
        call.HasResult = true;
        if (call.Readers is { Count: > 0 } && HasGrown(call.Function, call.Place.Memo.Result, result))
            MarkReadersStale(call.Readers);
        call.Place.Memo.Result = result;
    }

    private void MarkReadersStale(List<Call> readers)
    {
        foreach (var reader in readers)
        {
            if (!reader.IsStale)
                _stale.Push(reader);
            reader.IsStale = true;
        }

        readers.Clear();
    }

    private Value ReadProvisional(Call call)
    {
        if (!call.HasResult && !call.Function.Least.Exists)
            throw new EvaluationException($"{call.Function.Name} calls itself without end");

        ProvisionalReads++;
        _running!.Lowest = Math.Min(_running.Lowest, call.Lowest);
        (call.Readers ??= []).Add(_running);
        return call.Place.Memo.Result;
    }

    private void Close(int position)
    {
        var isUncertain = false;
        for (var i = position; i < _openCount; i++)
            isUncertain |= _calls[i].IsUncertain;
        while (_openCount > position)
            _calls[--_openCount].Place.Memo.State = isUncertain ? MemoState.Uncertain : MemoState.Certain;
    }

    private static bool HasGrown(Function function, Value before, Value after)
    {
        if (before.Aggregate is { } old && after.Aggregate is { } now && now.Count == old.Count && now.Extends(old))
            return false;
        if (before.Equals(after))
            return false;

        var hasShrunk = function.Least.Kind switch
        {
            ValueKind.Logical => after.Logical < before.Logical,
            ValueKind.Aggregate => after.Exists && !(after.Aggregate?.Count > before.Aggregate?.Count),
            _ => false,
        };
        return hasShrunk ? throw new EvaluationException($"{function.Name} contradicts itself on a cycle") : true;
    }

    /// <summary>An open call. The objects are used again, so that a call allocates nothing.</summary>
    private sealed class Call(int position)
    {
        public readonly int Position = position;
        public Function Function = null!;
        public Value First, Second;
        public MemoPlace Place;

        /// <summary>The position of the earliest open call that this one depends on.</summary>
        public int Lowest;

        /// <summary>How many stale calls there were when this one began; those are not its to make again.</summary>
        public int StaleMark;

        /// <summary>The calls that have read the present result.</summary>
        public List<Call>? Readers;

        /// <summary>The stale call of its cycle that is being made again.</summary>
        public Call? Repeating;
        public bool HasResult, IsStale, IsUncertain;
    }
}
