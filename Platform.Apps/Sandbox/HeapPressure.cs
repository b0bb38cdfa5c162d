namespace Platform.Apps.Sandbox;

/// <summary>Scripts that are each within their limit can together fill the heap. Those that allocate much are then stopped, before anything else fails.</summary>
internal static class HeapPressure
{
    private static readonly long Ceiling = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 7;
    private static readonly Lock Collecting = new();

    public static void CheckRoomFor(long bytes)
    {
        if (GC.GetTotalMemory(forceFullCollection: false) + bytes <= Ceiling)
        {
            return;
        }

        lock (Collecting)
        {
            // Much of it may be garbage, or have been collected while this thread waited.
            if (GC.GetTotalMemory(forceFullCollection: false) + bytes > Ceiling)
            {
                GC.Collect();
            }

            if (GC.GetTotalMemory(forceFullCollection: false) + bytes > Ceiling / 10 * 8)
            {
                throw new LimitExceededException($"The script was stopped at the host's memory limit: running scripts had nearly filled the {Ceiling / AppLimits.Megabyte} MB that they may use of the heap.");
            }
        }
    }
}
