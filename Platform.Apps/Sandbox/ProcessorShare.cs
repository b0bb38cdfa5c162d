namespace Platform.Apps.Sandbox;

/// <summary>
/// Keeps scripts that compute for long from crowding out everything else. Once there are more of them than processors,
/// each sleeps between slices, so that together they are as one thread per processor.
/// </summary>
internal struct ProcessorShare
{
    private const int TurnMilliseconds = 50;
    private const int LongMilliseconds = 200;
    private const int SliceMilliseconds = 10;

    private static int _longRunning;

    private long _busySince;
    private long _sliceStart;
    private bool _isLong;

    public void Work(long now)
    {
        _busySince = _busySince == 0 ? now : _busySince;
        if (now - _busySince > TurnMilliseconds)
        {
            ScriptWorkers.StepAside();
        }

        if (!_isLong && now - _busySince > LongMilliseconds)
        {
            (_isLong, _sliceStart) = (true, now);
            Interlocked.Increment(ref _longRunning);
        }

        if (_isLong && now - _sliceStart >= SliceMilliseconds)
        {
            Thread.Sleep(Math.Max(0, SliceMilliseconds * Volatile.Read(ref _longRunning) / Environment.ProcessorCount - SliceMilliseconds));
            _sliceStart = Environment.TickCount64;
        }
    }

    public void Rest()
    {
        if (_isLong)
        {
            Interlocked.Decrement(ref _longRunning);
        }

        (_isLong, _busySince) = (false, 0);
    }
}
