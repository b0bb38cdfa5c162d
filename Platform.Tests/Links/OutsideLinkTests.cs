using System.Net.Sockets;
using Microsoft.AspNetCore.Http;
using static Platform.Tests.Links.LinkedSite;

namespace Platform.Tests.Links;

/// <summary>Every address here is on loopback, at a server of the test's own.</summary>
public sealed class OutsideLinkTests
{
    private const string Outside = "/api/v1/links/outside";

    [Fact]
    public async Task Checking_IsOffAtFirst_FollowsThePolicy_TellsBrokenFromUnsure_AndIsKept()
    {
        await using var upstream = await Upstream.Start();
        await using var forbidden = await Upstream.Start();
        using var silent = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        silent.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await using var site = await Start(upstream, $"Outbound:AllowedHosts:1={silent.LocalEndPoint}");
        await site.Draft("Draft", null, LinkTo($"{upstream.Url}/draft"));
        await site.Live(
            "Links",
            null,
            LinkTo($"{upstream.Url}/answer?status=200#part", "works"),
            LinkTo($"{upstream.Url}/redirect?to=/answer", "moved"),
            LinkTo($"{upstream.Url}/redirect?to=/gone", "gone"),
            LinkTo($"http://{silent.LocalEndPoint}/", "closed"),
            LinkTo($"{upstream.Url}/answer?status=403", "guarded"),
            LinkTo($"{upstream.Url}/answer?status=429", "busy"),
            LinkTo($"{forbidden.Url}/answer", "private"),
            LinkTo($"{upstream.Url}/redirect?to={forbidden.Url}/answer", "led astray"),
            BuiltInApp("menu", new { webhook = $"{upstream.Url}/hook" })
        );
        (await site.Admin.Post($"{Outside}/check")).Expect(409);
        Assert.False(upstream.Calls.Reader.TryPeek(out _));

        (await site.Admin.Put(Outside, new { enabled = true })).Expect(200);
        Assert.Equal("8", (await Finished(site))["checked"]);
        await site.Restart();

        Assert.Equal("false", (await site.Admin.Get(Outside))["checking"]);
        Assert.Equal(["gone 404", "closed"], await Report(site));
        Assert.Equal(["guarded 403", "busy 429", "private", "led astray"], await Report(site, uncertain: true));
        Assert.False(forbidden.Calls.Reader.TryPeek(out _));
        while (upstream.Calls.Reader.TryRead(out var call))
        {
            Assert.False(call is "/draft" or "/hook", call);
        }

        await site.Admin.Put(Outside, new { enabled = false });
        Assert.Empty(await Report(site));
    }

    [Fact]
    public async Task Checking_FallsBackToGet_ReadsNoBody_TimesOut_AndComesAgainAfterAWeek()
    {
        await using var upstream = await Upstream.Start();
        await using var site = await Start(upstream, "Links:CheckOutside=true", "Outbound:ResponseMegabytes=1");
        Assert.Contains(
            "Platform__Links__CheckOutside",
            (await site.Admin.Put(Outside, new { enabled = false })).Expect(409).Detail
        );
        await Finished(site);
        await site.Live("Links", null, LinkTo($"{upstream.Url}/next", "next"));

        upstream.Answers.Writer.TryWrite(Results.StatusCode(404));
        upstream.Answers.Writer.TryWrite(Results.Bytes(new byte[2_000_000]));
        (await site.Admin.Post($"{Outside}/check")).Expect(200);
        await Finished(site);
        Assert.Equal(["/next", "/next"], [await upstream.NextCall(), await upstream.NextCall()]);
        Assert.Empty(await Report(site));
        Assert.Empty(await Report(site, uncertain: true));

        // While it is stopped, so that no week of other chores comes due.
        await site.Restart(() => site.Clock.Advance(TimeSpan.FromDays(7)));
        await upstream.NextCall();
        site.Clock.Advance(TimeSpan.FromSeconds(11));
        await Finished(site);
        Assert.Contains("in time", (await site.Admin.Get("/api/v1/links/broken?uncertain=true")).Text);
    }

    [Fact]
    public async Task Checking_LeavesAHostAlone_ThatKeepsSayingTooMany()
    {
        await using var upstream = await Upstream.Start();
        await using var site = await Start(upstream);
        var links = Enumerable.Range(0, 9).Select(number => LinkTo($"{upstream.Url}/answer?status=429&n={number}"));
        await site.Live("Links", null, [.. links]);

        await site.Admin.Put(Outside, new { enabled = true });
        var status = await Finished(site);

        Assert.Equal("3 of 9", $"{status["checked"]} of {status["total"]}");
        Assert.Equal(3, upstream.Calls.Reader.Count);
    }

    private static Task<TestSite> Start(Upstream allowed, params string[] settings) =>
        TestSite.Start([$"Outbound:AllowedHosts:0={allowed.Authority}", "Links:PauseSeconds=0", .. settings]);

    private static Task<Reply> Finished(TestSite site) =>
        Eventually.Gives(() => site.Admin.Get(Outside), status => status["checking"] == "false");

    private static async Task<string[]> Report(TestSite site, bool uncertain = false) =>
        (await site.Admin.Get($"/api/v1/links/broken?uncertain={uncertain}")).Json["items"].Lines("words", "status");
}
