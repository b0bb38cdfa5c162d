using System.Net;
using Microsoft.Extensions.Caching.Memory;

namespace Platform.Host.SignIn;

/// <summary>
/// Counts wrong guesses. One address is held back from an account long before the account is closed to all,
/// so that knowing a name is not enough to lock its owner out. Only one thread at a time may change it.
/// </summary>
internal sealed class SignInFailures(TimeProvider clock, int perAccount = 100) : IDisposable
{
    public const int PerAccountAndAddress = 10;

    private const int PerAddress = 100;

    private static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    private readonly MemoryCache _counts = new(new MemoryCacheOptions { SizeLimit = 100_000 });

    /// <summary>Null if an attempt may be made now.</summary>
    public TimeSpan? WaitFor(string account, IPAddress? address) =>
        _counts.Count == 0
            ? null
            : Counters(account, address).Select(counter => WaitOf(counter.Key, counter.Limit)).Max();

    public void Add(string account, IPAddress? address)
    {
        foreach (var (key, limit) in Counters(account, address))
        {
            var count = Find(key);
            var failures = (count?.Failures ?? 0) + 1;
            var until = count is not null && failures < limit ? count.Until : clock.GetUtcNow() + Window;
            _counts.Set(
                key,
                new Count(failures, until),
                new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = Window }
            );
        }
    }

    public void Forgive(string account, IPAddress? address) => _counts.Remove(Counters(account, address)[0].Key);

    public void Dispose() => _counts.Dispose();

    // One household has a whole /64 of IPv6.
    private (string Key, int Limit)[] Counters(string account, IPAddress? address)
    {
        var unmapped = address?.IsIPv4MappedToIPv6 == true ? address.MapToIPv4() : address;
        var network = Convert.ToHexString(unmapped?.GetAddressBytes().Take(8).ToArray() ?? []);
        return
        [
            ($"{account} {network}", PerAccountAndAddress),
            ($"{account} ", perAccount),
            ($" {network}", PerAddress),
        ];
    }

    private TimeSpan? WaitOf(string key, int limit) =>
        Find(key) is { } count && count.Failures >= limit ? count.Until - clock.GetUtcNow() : null;

    private Count? Find(string key) =>
        _counts.Get<Count>(key) is { } count && count.Until > clock.GetUtcNow() ? count : null;

    private sealed record Count(int Failures, DateTimeOffset Until);
}
