using System.Globalization;
using StackExchange.Redis;

namespace Platform.Cache;

/// <param name="Purges">The position of the purge log when its producer began. A later purge of its key makes it stale.</param>
internal sealed record SharedEntry(string Text, DateTimeOffset Expires, long Purges);

/// <summary>The second level, which nodes share. While Redis is down or slow it holds nothing, and costs nothing.</summary>
public sealed class RedisLevel : IDisposable
{
    private const int PatienceMilliseconds = 500;
    private const int PauseMilliseconds = 2000;

    private readonly ConnectionMultiplexer _redis;
    private readonly string _prefix;
    private long _pausedUntil;

    /// <param name="prefix">Keeps this site's keys apart from those of others.</param>
    /// <exception cref="ArgumentException">The connection string has a mistake.</exception>
    public RedisLevel(string connection, string prefix)
    {
        var options = ConfigurationOptions.Parse(connection);
        (options.AbortOnConnectFail, options.BacklogPolicy, options.ReconnectRetryPolicy) = (false, BacklogPolicy.FailFast, new LinearRetry(1000));
        (options.ConnectRetry, options.ConnectTimeout, options.SyncTimeout) = (1, 2000, PatienceMilliseconds);
        (_redis, _prefix) = (ConnectionMultiplexer.Connect(options), prefix);
    }

    public bool IsConnected => _redis.IsConnected;

    public void Dispose() => _redis.Dispose();

    internal SharedEntry? Get(string key) =>
        Try(redis => (string?)redis.StringGet(_prefix + key))?.Split(' ', 3) is [var expires, var purges, var text] && long.TryParse(expires, out var ticks) && long.TryParse(purges, out var position)
            ? new(text, new DateTimeOffset(ticks, TimeSpan.Zero), position)
            : null;

    internal void Set(string key, SharedEntry entry, TimeSpan lifetime) =>
        Try(redis => redis.StringSet(_prefix + key, string.Create(CultureInfo.InvariantCulture, $"{entry.Expires.UtcTicks} {entry.Purges} {entry.Text}"), lifetime));

    internal void Remove(string key) => Try(redis => redis.KeyDelete(_prefix + key));

    private T? Try<T>(Func<IDatabase, T> command)
    {
        try
        {
            return IsConnected && Environment.TickCount64 >= Interlocked.Read(ref _pausedUntil) ? command(_redis.GetDatabase()) : default;
        }
        catch (Exception failure) when (failure is RedisException or TimeoutException)
        {
            Interlocked.Exchange(ref _pausedUntil, Environment.TickCount64 + PauseMilliseconds);
            return default;
        }
    }
}
