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
    private TimeSpan _timeLeft = limits.ScriptTime;
    private long _bytesLeft = limits.ScriptMegabytes * AppLimits.Megabyte;
    private long _resumedAt;
    private long _allocatedAtResume;

    public static string TimeMessage(AppLimits limits) => FormattableString.Invariant($"The script exceeded the time limit of {limits.ScriptSeconds} s (Platform__Limits__ScriptSeconds).");

    public static string MemoryMessage(AppLimits limits) => $"The script exceeded the memory limit of {limits.ScriptMegabytes} MB (Platform__Limits__ScriptMegabytes).";

    // Jint's memory constraint runs beside this one at every statement, so this one may lag a little.
    public override bool IsAmortizable => true;

    public TimeSpan TimeLeft => _timeLeft - Stopwatch.GetElapsedTime(_resumedAt);

    public long BytesLeft => _bytesLeft - (GC.GetAllocatedBytesForCurrentThread() - _allocatedAtResume);

    /// <summary>For an app that another has called.</summary>
    public void TakeOver(ScriptBudget caller) => (_timeLeft, _bytesLeft) = (caller.TimeLeft, caller.BytesLeft);

    public void Resume() => (_resumedAt, _allocatedAtResume) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());

    public void Pause() => (_timeLeft, _bytesLeft) = (TimeLeft, BytesLeft);

    public override void Check()
    {
        if (TimeLeft <= TimeSpan.Zero)
        {
            throw OutOfTime();
        }

        if (BytesLeft < 0)
        {
            throw new LimitExceededException(MemoryMessage(limits));
        }
    }

    public LimitExceededException OutOfTime() => new(TimeMessage(limits));

    public override void Reset()
    {
    }
}
