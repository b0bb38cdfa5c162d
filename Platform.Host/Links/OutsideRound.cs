using System.Collections.Concurrent;
using Microsoft.Extensions.Options;
using Platform.Content.Database;
using Platform.Content.References;

namespace Platform.Host.Links;

/// <summary>Goes once through the outside links that visitors meet: a few hosts at once, and one link at a time on each.</summary>
internal sealed class OutsideRound(
    SiteReferences references,
    OutsideChecks checks,
    LinkProbe probe,
    Leadership leadership,
    IOptions<LinkCheckOptions> options,
    TimeProvider clock
)
{
    private const int HostsAtOnce = 4;
    private const int MaxRebuffsInARow = 3;
    private const int MaxUrlLength = 2_000;
    private const int MaxProblems = 5_000;

    private static readonly TimeSpan MaxDuration = TimeSpan.FromHours(1);

    private bool MayGoOn => checks.IsOn && leadership.IsHeld;

    /// <summary>Null if checking was turned off meanwhile, or passed to another node.</summary>
    public async Task<OutsideCheck?> RunAsync(CancellationToken stopping)
    {
        var all = references.All();
        var urls = UrlsIn(all);
        var earlier = checks.LatestIn(all.Tree)?.Problems ?? new Dictionary<string, OutsideProblem>();
        var deadline = clock.GetUtcNow() + MaxDuration;
        ConcurrentDictionary<string, OutsideProblem?> results = [];

        // In a new order each time, so that what one round has no time for gets its turn in another.
        var hosts = urls.Where(CanBeAsked).Shuffle().GroupBy(url => new Uri(url).Host);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = HostsAtOnce, CancellationToken = stopping };
        await Parallel.ForEachAsync(hosts, parallel, (host, token) => CheckHostAsync(host, results, deadline, token));

        return MayGoOn ? new(clock.GetUtcNow(), results.Count, urls.Count, ProblemsOf(urls, results, earlier)) : null;
    }

    private static HashSet<string> UrlsIn(SiteMentions all) =>
        [
            .. all
                .ByNode.Where(each => all.Tree.IsOnline(each.Node))
                .SelectMany(each => each.Mentions)
                .Where(mention => mention.Target.Kind == TargetKind.Outside && mention.In.HasFlag(Versions.Published))
                .Select(mention => mention.Target.Key),
        ];

    private static bool CanBeAsked(string url) =>
        url.Length <= MaxUrlLength && Uri.TryCreate(url, UriKind.Absolute, out _);

    /// <summary>An address that this round did not get to keeps what an earlier one found.</summary>
    private static Dictionary<string, OutsideProblem> ProblemsOf(
        HashSet<string> urls,
        ConcurrentDictionary<string, OutsideProblem?> results,
        IReadOnlyDictionary<string, OutsideProblem> earlier
    )
    {
        // If no site at all has answered, it may be this host that has no way out.
        var hasNetwork = results.Values.Any(problem => problem is null or { Cause: OutsideCause.Status });
        Dictionary<string, OutsideProblem> problems = [];
        foreach (var url in urls)
        {
            var problem = results.TryGetValue(url, out var found) ? found : earlier.GetValueOrDefault(url);
            if (problem is not null)
            {
                var isDoubtful = problem.Cause == OutsideCause.Unreachable && !hasNetwork;
                problems[url] = isDoubtful ? problem with { IsBroken = false } : problem;
            }
        }

        return problems.OrderByDescending(each => each.Value.IsBroken).Take(MaxProblems).ToDictionary();
    }

    /// <summary>A host that keeps saying "too many", or nothing, is left alone for the rest of the round.</summary>
    private async ValueTask CheckHostAsync(
        IEnumerable<string> urls,
        ConcurrentDictionary<string, OutsideProblem?> results,
        DateTimeOffset deadline,
        CancellationToken stopping
    )
    {
        var pause = TimeSpan.Zero;
        var rebuffs = 0;
        foreach (var url in urls)
        {
            await Task.Delay(pause, clock, stopping);
            if (!MayGoOn || rebuffs == MaxRebuffsInARow || clock.GetUtcNow() >= deadline)
            {
                return;
            }

            var problem = await probe.ProblemOfAsync(new Uri(url), stopping);
            results[url] = problem;
            rebuffs = problem is { Status: 429 } or { Cause: OutsideCause.Timeout } ? rebuffs + 1 : 0;
            pause = TimeSpan.FromSeconds(options.Value.PauseSeconds);
        }
    }
}
