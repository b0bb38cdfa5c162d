using System.Collections.Concurrent;

namespace Platform.Apps.Routing;

/// <summary>An app's compiled routes. Every invocation registers the same ones again, and finds them here.</summary>
internal sealed class PatternCache
{
    // Reached only by an app that makes patterns out of request data.
    private const int MaxPatterns = 2000;

    private readonly ConcurrentDictionary<(string Pattern, bool Prefix), RoutePattern> _patterns = new();

    /// <exception cref="ArgumentException">The pattern is malformed.</exception>
    public RoutePattern Get(string pattern, bool prefix)
    {
        if (!_patterns.TryGetValue((pattern, prefix), out var compiled))
        {
            compiled = SegmentPattern.TryCreate($"/{pattern.TrimStart('/')}".TrimEnd('/'), prefix)
                ?? throw new ArgumentException("only literal segments and :name are supported");
            if (_patterns.Count < MaxPatterns)
            {
                _patterns[(pattern, prefix)] = compiled;
            }
        }

        return compiled;
    }
}
