using System.Diagnostics;
using Microsoft.Extensions.Options;
using Platform.Content.Database;

namespace Platform.Apps.Sandbox;

/// <summary>An addon has no room for another request. Nothing of that request has run.</summary>
public sealed class AddonBusyException(string addonId) : Exception("The app has too many requests at the moment.")
{
    public string AddonId { get; } = addonId;
}

/// <summary>
/// The threads that scripts run on. A job starts once every addon that it names has a free slot,
/// and holds neither thread nor slot while it waits, so a stuck addon delays only its own requests.
/// Of an addon's jobs, only one per processor computes at a time: more would gain nothing, and all their engines would outlive each collection.
/// </summary>
public sealed class ScriptWorkers(IOptions<AppLimits> options) : IDisposable
{
    private const int StackBytes = 8 * 1024 * 1024;

    [ThreadStatic]
    private static Action? _stepAside;

    private readonly AppLimits _limits = options.Value;
    private readonly Lock _lock = new();
    private readonly Dictionary<string, AddonSlots> _addons = [];
    private readonly Queue<Job> _ready = new();

    // Last in, first out, so that light load stays on a few warm threads.
    private readonly Stack<SemaphoreSlim> _idle = new();
    private int _threads;
    private int _admitted;
    private int _waitingForAddons;
    private bool _stopping;

    private bool HasRoomToWait => _waitingForAddons + Math.Max(0, _admitted - _limits.Workers) < _limits.Queue;

    /// <exception cref="AddonBusyException">An addon's queue is full, or the wait outlasted the script time limit.</exception>
    public Task<T> RunAsync<T>(string[] addonIds, Func<T> work)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Enqueue(new Job(addonIds, () => result.TrySetResult(work()), failure => result.TrySetException(failure)));
        return result.Task;
    }

    /// <summary>Lets the addon's next job start, since this thread's is about to wait or has run for long.</summary>
    public static void StepAside() => _stepAside?.Invoke();

    public void Dispose()
    {
        lock (_lock)
        {
            _stopping = true;
            while (_idle.TryPop(out var worker))
            {
                worker.Release();
            }
        }
    }

    /// <summary>For work that reports its own result, possibly before it ends.</summary>
    internal void Enqueue(Job job)
    {
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_stopping, this);
            if (Admit(job))
            {
                WakeWorker();
            }
        }
    }

    /// <returns>Whether it is ready to run.</returns>
    private bool Admit(Job job)
    {
        foreach (var addonId in job.AddonIds)
        {
            if (_addons.TryGetValue(addonId, out var full) && full.Taken >= _limits.WorkersPerAddon)
            {
                job.WaitedFor = addonId;
                if (full.Waiting.Count < _limits.QueuePerAddon && HasRoomToWait)
                {
                    _waitingForAddons++;
                    full.Waiting.Enqueue(job);
                }
                else
                {
                    job.Fail(new AddonBusyException(addonId));
                }

                return false;
            }
        }

        // Work for no addon, such as checking an upload, is the administrator's way out of a jam.
        if (_admitted >= _limits.Workers && !HasRoomToWait && job.AddonIds is [var first, ..])
        {
            job.Fail(new AddonBusyException(first));
            return false;
        }

        _admitted++;
        foreach (var addonId in job.AddonIds)
        {
            if (!_addons.TryGetValue(addonId, out var slots))
            {
                _addons[addonId] = slots = new AddonSlots();
            }

            slots.Taken++;
        }

        if (job.AddonIds is [var main, ..] && _addons[main] is var turns)
        {
            if (turns.Computing >= Environment.ProcessorCount)
            {
                turns.Admitted.Enqueue(job);
                return false;
            }

            (job.Turn, turns.Computing) = (turns, turns.Computing + 1);
        }

        _ready.Enqueue(job);
        return true;
    }

    /// <returns>Whether that made another job ready.</returns>
    private bool PassTurn(Job job)
    {
        (var turns, job.Turn) = (job.Turn, null);
        if (turns is null || !turns.Admitted.TryDequeue(out var next))
        {
            turns?.Computing -= 1;
            return false;
        }

        next.Turn = turns;
        _ready.Enqueue(next);
        return true;
    }

    private void Release(Job job)
    {
        _admitted--;
        foreach (var addonId in job.AddonIds)
        {
            _addons[addonId].Taken--;
        }

        var admitted = PassTurn(job) ? 1 : 0;
        foreach (var addonId in job.AddonIds)
        {
            var slots = _addons[addonId];
            while (slots.Taken < _limits.WorkersPerAddon && slots.Waiting.TryDequeue(out var waiting))
            {
                _waitingForAddons--;

                // The calling worker takes the first one itself.
                if (Admit(waiting) && ++admitted > 1)
                {
                    WakeWorker();
                }
            }
        }
    }

    private void WakeWorker()
    {
        if (_idle.TryPop(out var worker))
        {
            worker.Release();
        }
        else if (_threads < _limits.Workers)
        {
            // UnsafeStart, so that the thread does not keep the ambient state of the request that started it.
            new Thread(Work, StackBytes) { IsBackground = true, Name = $"Script {++_threads}" }.UnsafeStart();
        }
    }

    private void Work()
    {
        using var wake = new SemaphoreSlim(0);
        Job? job = null;
        DatabaseWaits.OnThisThread = _stepAside = () =>
        {
            if (job?.Turn is not null)
            {
                lock (_lock)
                {
                    if (PassTurn(job))
                    {
                        WakeWorker();
                    }
                }
            }
        };
        while (true)
        {
            lock (_lock)
            {
                if (job is not null)
                {
                    Release(job);
                }

                if (!_ready.TryDequeue(out job))
                {
                    if (_stopping)
                    {
                        return;
                    }

                    _idle.Push(wake);
                }
            }

            if (job is null)
            {
                wake.Wait();
            }
            else
            {
                job.Run(_limits.ScriptTime);
            }
        }
    }

    internal sealed class Job(string[] addonIds, Action work, Action<Exception> fail)
    {
        private readonly long _queuedAt = Stopwatch.GetTimestamp();

        public string[] AddonIds => addonIds;

        public Action<Exception> Fail => fail;

        public string? WaitedFor { get; set; }

        /// <summary>Set while it counts as one of those that compute for its first addon.</summary>
        public AddonSlots? Turn { get; set; }

        public void Run(TimeSpan patience)
        {
            try
            {
                if (addonIds.Length > 0 && Stopwatch.GetElapsedTime(_queuedAt) > patience)
                {
                    fail(new AddonBusyException(WaitedFor ?? addonIds[0]));
                }
                else
                {
                    work();
                }
            }
            catch (Exception failure)
            {
                fail(failure);
            }
        }
    }

    internal sealed class AddonSlots
    {
        public int Taken { get; set; }

        public int Computing { get; set; }

        /// <summary>Those that have a slot, and wait for their turn to compute.</summary>
        public Queue<Job> Admitted { get; } = new();

        /// <summary>Those that wait for a slot.</summary>
        public Queue<Job> Waiting { get; } = new();
    }
}
