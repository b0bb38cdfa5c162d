using System.Diagnostics;
using Jint;

namespace Platform.Apps.Sandbox;

/// <summary>Not a JavaScript error, so no <c>catch</c> or <c>finally</c> in a script sees it.</summary>
internal sealed class LimitExceededException(string message) : Exception(message);

/// <summary>
/// The time and memory of a whole invocation. Jint's own constraints restart at each call into the engine, and
/// an invocation makes many. Between steps it is paused, since a page's portlets take turns on one thread.
/// </summary>
internal sealed class ScriptBudget(AppLimits limits) : Constraint
{
    // Less than this is left to the regular checks.
    private const long LargeBytes = 64 * 1024;

    // How much a script allocates between two looks at the whole heap.
    private const long HeapCheckBytes = 16 * AppLimits.Megabyte;

    private TimeSpan _timeLeft = limits.ScriptTime;
    private long _bytesLeft = limits.ScriptMegabytes * AppLimits.Megabyte;
    private long _resumedAt = Stopwatch.GetTimestamp();
    private long _allocatedAtResume;
    private long _checkedAt;
    private long _nextHeapCheck;
    private ProcessorShare _share;

    public static string TimeMessage(AppLimits limits) =>
        FormattableString.Invariant($"The script exceeded the time limit of {limits.ScriptSeconds} s (Platform__Limits__ScriptSeconds).");

    public static string MemoryMessage(AppLimits limits) => $"The script exceeded the memory limit of {limits.ScriptMegabytes} MB (Platform__Limits__ScriptMegabytes).";

    // At every statement, since each may be a built-in call that takes a second.
    public override bool IsAmortizable => false;

    public TimeSpan TimeLeft => _timeLeft - Stopwatch.GetElapsedTime(_resumedAt);

    /// <summary>By the steps that have ended.</summary>
    public TimeSpan TimeUsed { get; private set; }

    public long BytesLeft => _bytesLeft - (GC.GetAllocatedBytesForCurrentThread() - _allocatedAtResume);

    /// <summary>For an app that another has called.</summary>
    public void TakeOver(ScriptBudget caller)
    {
        caller._share.Rest();
        (_timeLeft, _bytesLeft) = (caller.TimeLeft, caller.BytesLeft);
    }

    public void Resume() => (_resumedAt, _allocatedAtResume, _nextHeapCheck) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread(), _bytesLeft - HeapCheckBytes);

    public void Pause()
    {
        _share.Rest();
        var used = Stopwatch.GetElapsedTime(_resumedAt);
        (_timeLeft, _bytesLeft, TimeUsed) = (_timeLeft - used, BytesLeft, TimeUsed + used);
    }

    /// <summary>Says that the script is about to wait, and so uses no processor.</summary>
    public void Rest()
    {
        _share.Rest();
        ScriptWorkers.StepAside();
    }

    public override void Check()
    {
        // This clock is cheap, and moves every few milliseconds.
        if (Environment.TickCount64 is var now && now != _checkedAt)
        {
            _share.Work(now);
            CheckNow();
            _checkedAt = now;
        }
    }

    public void CheckNow()
    {
        CheckMemory(0);
        if (TimeLeft <= TimeSpan.Zero)
        {
            throw OutOfTime();
        }
    }

    /// <summary>Refuses an allocation before it is made.</summary>
    public void Reserve(double bytes)
    {
        Check();
        if (bytes > LargeBytes)
        {
            CheckMemory((long)Math.Min(bytes, long.MaxValue / 2));
        }
    }

    public LimitExceededException OutOfTime() => new(TimeMessage(limits));

    public override void Reset()
    {
    }

    private void CheckMemory(long wanted)
    {
        var left = BytesLeft - wanted;
        if (left < 0)
        {
            throw new LimitExceededException(MemoryMessage(limits));
        }

        if (left < _nextHeapCheck)
        {
            _nextHeapCheck = left - HeapCheckBytes;
            HeapPressure.CheckRoomFor(wanted);
        }
    }
}
