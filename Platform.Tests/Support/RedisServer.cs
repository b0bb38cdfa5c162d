namespace Platform.Tests.Support;

/// <summary>A Redis server of the test's own, on loopback. What it holds outlasts a restart.</summary>
internal sealed class RedisServer : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly int _port = TestSite.FreePort();
    private ChildProcess? _process;

    public string Address => $"127.0.0.1:{_port}";

    public async Task<RedisServer> Started()
    {
        _process = new("redis-server", ["--bind", "127.0.0.1", "--port", $"{_port}", "--appendonly", "yes", "--appendfsync", "always"], _folder.Path);
        await _process.WaitFor("(Ready to accept connections)");
        return this;
    }

    public void Stop()
    {
        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }
}
