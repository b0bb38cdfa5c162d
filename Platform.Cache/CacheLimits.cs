using System.ComponentModel.DataAnnotations;

namespace Platform.Cache;

/// <summary>The <c>Platform:Cache</c> settings. Exceeding a limit never throws; the value is just not kept.</summary>
public sealed class CacheLimits
{
    /// <summary>The longest lifetime in seconds. Lifetimes are clamped to between 1 and this.</summary>
    [Range(1, 31_536_000)]
    public int MaxSeconds { get; set; } = 3600;

    /// <summary>The largest value that is stored, in characters of JSON.</summary>
    [Range(1, int.MaxValue)]
    public int EntryCharacters { get; set; } = 100_000;

    /// <summary>The values of one cache together. The oldest make room.</summary>
    [Range(1, int.MaxValue)]
    public int CacheCharacters { get; set; } = 1_000_000;

    /// <summary>All caches together, counting keys and bookkeeping. The oldest entries make room.</summary>
    [Range(1, int.MaxValue)]
    public int TotalCharacters { get; set; } = 32_000_000;
}
