using Microsoft.Extensions.Options;
using ZiggyCreatures.Caching.Fusion;

namespace Platform.Cache;

/// <summary>Named caches of text, bounded in time and size. Safe across threads.</summary>
public sealed class CacheStore : IDisposable
{
    private readonly FusionCache _values = new(new FusionCacheOptions { DisableTagging = true });
    private readonly Lock _lock = new();
    private readonly CacheLedger _ledger;
    private readonly CacheLimits _limits;
    private readonly TimeProvider _clock;

    public CacheStore(IOptions<CacheLimits> limits, TimeProvider clock)
    {
        _limits = limits.Value;
        _clock = clock;
        _ledger = new CacheLedger(_limits, key => _values.Remove(key));
    }

    /// <summary>
    /// Gives the stored text, or runs <paramref name="produce"/> on this thread while other callers of the key wait.
    /// Null, oversized text and exceptions pass through unstored.
    /// </summary>
    /// <param name="patience">How long to wait for another caller's producer before running this one too.</param>
    public string? Get(string cache, string key, double seconds, TimeSpan patience, Func<string?> produce)
    {
        var fullKey = FullKey(cache, key);
        var lifetime = TimeSpan.FromSeconds(double.IsNaN(seconds) ? 1 : Math.Clamp(seconds, 1, _limits.MaxSeconds));
        lock (_lock)
        {
            _ledger.RemoveIfExpired(fullKey, _clock.GetUtcNow());
        }

        var options = new FusionCacheEntryOptions(lifetime) { MemoryLockTimeout = patience };
        return _values.GetOrSet<string?>(fullKey, (context, cancellation) =>
        {
            var text = produce();

            // Stored under the ledger's lock, so that no purge or eviction falls between the two.
            context.Options.SkipMemoryCacheWrite = true;
            if (text is not null && _ledger.Fits(fullKey, text.Length))
            {
                lock (_lock)
                {
                    _ledger.Add(cache, fullKey, text.Length, _clock.GetUtcNow() + lifetime);
                    _values.Set<string?>(fullKey, text, new FusionCacheEntryOptions(lifetime), token: cancellation);
                }
            }

            return text;
        }, options: options);
    }

    public void Purge(string cache, string key)
    {
        lock (_lock)
        {
            _ledger.Remove(FullKey(cache, key));
        }
    }

    public void Dispose() => _values.Dispose();

    // The length keeps ("a:b", "c") apart from ("a", "b:c").
    private static string FullKey(string cache, string key) => $"{cache.Length}:{cache}:{key}";
}
