using System.Threading.Channels;

namespace Platform.Content;

/// <summary>Tells a background loop that there is work. Signals that come while it is busy count as one.</summary>
public sealed class Wakeup
{
    private readonly Channel<bool> _signals = Channel.CreateBounded<bool>(1);

    public void Signal() => _signals.Writer.TryWrite(true);

    public ValueTask<bool> WaitAsync(CancellationToken cancellation) => _signals.Reader.ReadAsync(cancellation);
}
