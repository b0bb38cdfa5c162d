using System.Collections.Concurrent;

namespace Platform.Content.Images;

/// <summary>
/// The threads that images are converted on. They are always the same few, since Linux's allocator keeps what each
/// thread has freed for that thread: tens of megabytes after one photo.
/// </summary>
internal sealed class ConversionThreads(int count) : IDisposable
{
    private readonly BlockingCollection<Task> _waiting = [];
    private int _started;

    public Task<bool> RunAsync(Func<bool> convert)
    {
        var conversion = new Task<bool>(convert, TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Add(conversion);
        if (_started < count && Interlocked.Increment(ref _started) <= count)
        {
            new Thread(Work) { IsBackground = true, Name = "Images" }.UnsafeStart();
        }

        return conversion;
    }

    public void Dispose() => _waiting.CompleteAdding();

    private void Work()
    {
        foreach (var conversion in _waiting.GetConsumingEnumerable())
        {
            conversion.RunSynchronously(TaskScheduler.Default);
        }
    }
}
