using Microsoft.Extensions.Options;
using Platform.Content.References;
using Platform.Modules.Outbound;

namespace Platform.Host.Links;

/// <summary>Asks another site whether an address works, by the same way out as apps have.</summary>
internal sealed class LinkProbe(OutboundClient client, IOptions<LinkCheckOptions> options, TimeProvider clock)
{
    private static readonly KeyValuePair<string, string>[] Headers =
    [
        new("User-Agent", "Platform link check"),
        new("Accept", "*/*"),
    ];

    /// <summary>Null if it works.</summary>
    public async Task<OutsideProblem?> ProblemOfAsync(Uri url, CancellationToken stopping)
    {
        var problem = await AskAsync("HEAD", url, stopping);
        if (problem is null or { Cause: OutsideCause.NotAllowed or OutsideCause.Timeout } or { Status: 429 })
        {
            return problem;
        }

        // Many servers refuse HEAD, or answer it wrongly.
        return await AskAsync("GET", url, stopping);
    }

    private async Task<OutsideProblem?> AskAsync(string method, Uri url, CancellationToken stopping)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(options.Value.TimeoutSeconds), clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, stopping);
        try
        {
            var request = new OutboundRequest(method, url, Headers, null, FollowRedirects: true) { SkipsBody = true };
            var status = (await client.SendAsync(request, either.Token)).Status;
            return status < 400 ? null : new(OutsideCause.Status, IsBroken: status is 404 or 410, status);
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested)
        {
            // One odd address must not end the whole check.
            return timeout.IsCancellationRequested ? new(OutsideCause.Timeout, IsBroken: false) : ProblemOf(failure);
        }
    }

    private static OutsideProblem ProblemOf(Exception failure) =>
        (failure as OutboundException)?.Code switch
        {
            OutboundException.RefusedByPolicy => new(OutsideCause.NotAllowed, IsBroken: false),
            "ENOTFOUND" or "ECONNREFUSED" => new(OutsideCause.Unreachable, IsBroken: true),
            _ => new(OutsideCause.Failed, IsBroken: false),
        };
}
