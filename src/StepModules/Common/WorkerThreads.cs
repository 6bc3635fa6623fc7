namespace StepModules.Common;

/// <summary>
/// Threads that share a job with the calling one. They are not the pool's, which a host may have starved.
/// </summary>
internal sealed class WorkerThreads
{
    private readonly List<Thread> _threads = [];
    private Exception? _failure;

    /// <summary>Starts up to <paramref name="count"/> threads; the job must get done with none.</summary>
    public static WorkerThreads Start(int count, Action work)
    {
        var helpers = new WorkerThreads();
        try
        {
            for (var i = 0; i < count; i++)
            {
                var thread = new Thread(() => helpers.Run(work)) { IsBackground = true };
                thread.Start();
                helpers._threads.Add(thread);
            }
        }
        catch (Exception error) when (error is PlatformNotSupportedException or OutOfMemoryException)
        {
            // The calling thread does what the missing ones would have.
        }

        return helpers;
    }

    /// <summary>Calls the job with each number below <paramref name="jobs"/>, and returns when all are done.</summary>
    public static void Share(int threads, int jobs, Action<int> job)
    {
        var taken = 0;
        void Work()
        {
            for (int next; (next = Interlocked.Increment(ref taken) - 1) < jobs;)
                job(next);
        }

        var helpers = Start(Math.Min(threads, jobs) - 1, Work);
        try
        {
            Work();
        }
        finally
        {
            Volatile.Write(ref taken, jobs);
            helpers.Join();
        }
    }

    /// <summary>Waits for the threads, and throws what one of them threw.</summary>
    public void Join()
    {
        Wait();
        if (_failure is not null)
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(_failure).Throw();
    }

    /// <summary>Waits for the threads, for a caller that has a failure of its own to throw.</summary>
    public void Wait()
    {
        foreach (var thread in _threads)
            thread.Join();
    }

    private void Run(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            _failure = error;
        }
    }
}
