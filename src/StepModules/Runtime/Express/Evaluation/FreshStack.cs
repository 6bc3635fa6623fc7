using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace StepModules.Express;

/// <summary>Lets recursion go as deep as the data: when a stack is nearly full, it goes on in a new thread's.</summary>
internal static class FreshStack
{
    private const int Size = 32 << 20;

    public static bool HasRoom
    {
#if NET
        get => RuntimeHelpers.TryEnsureSufficientExecutionStack();
#else
        get
        {
            try
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                return true;
            }
            catch (InsufficientExecutionStackException)
            {
                return false;
            }
        }
#endif
    }

    /// <summary>Does the work on another thread, while this one waits.</summary>
    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        Exception? failure = null;
        var thread = new Thread(Work, Size) { IsBackground = true };
        try
        {
            thread.Start();
        }
        catch (Exception exception) when (exception is OutOfMemoryException or PlatformNotSupportedException)
        {
            throw new EvaluationException("there is no room for deeper recursion") { IsRunaway = true };
        }

        thread.Join();

        // These two are thrown anew, as their traces would grow by a whole stack at each thread.
        if (failure is EvaluationException abandoned)
            throw new EvaluationException(abandoned.Message) { IsRunaway = abandoned.IsRunaway };
        if (failure is OperationCanceledException cancelled)
            throw new OperationCanceledException(cancelled.CancellationToken);
        if (failure is not null)
            ExceptionDispatchInfo.Capture(failure).Throw();
        return result;

        void Work()
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                failure = exception;
            }
        }
    }
}
