using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Database;
using Platform.Content.Redirects;

namespace Platform.Tests.Addresses;

[Trait("Uses", "Storage")]
public sealed class MissingAddressTests
{
    private const string Api = $"{Redirecting.Api}/missing";

    [Fact]
    public async Task TheList_HasWhatWasNotFound_UntilItIsRedirectedPublishedOrDismissed()
    {
        await using var site = await TestSite.Start();
        var restricted = await site.Publish();
        await site.Admin.Put($"{restricted.Api}/access", new { readers = new[] { "admin" } });
        string[] asked = ["/old.php?id=1", "/OLD.php?id=1&fbclid=x", "/v%C3%A5rd", "/%3Cscript%3E", restricted.Uri];
        foreach (var address in asked)
        {
            await site.NewClient().Get(address);
        }

        Assert.Equal(["2 /old.php?id=1", "1 /%3Cscript%3E", "1 /vård"], await Listed(site));

        await site.Redirect("/old.php", "https://example.org");
        await site.Publish(new { name = "Vård" });
        var noise = (await site.Admin.Get(Api)).Json.AsArray().Single()!;
        (await site.Admin.Delete($"{Api}/{noise["id"]}")).Expect(200);
        await site.NewClient().Get("/%3Cscript%3E");
        Assert.Empty(await Listed(site));
    }

    [Fact]
    public async Task AFlood_IsBounded_AndLeavesWhatIsOftenAskedFor()
    {
        await using var site = await TestSite.Start();
        site.Clock.AutoAdvanceAmount = TimeSpan.FromTicks(10);
        var missing = site.Host.Services.GetRequiredService<MissingAddresses>();
        missing.Count("/before", "");
        missing.Count("/before", "");
        for (var number = 0; number < 3 * MissingTally.Capacity; number++)
        {
            missing.Count(number % 1000 == 0 ? "/during" : $"/random-{number}", "");
        }

        await missing.StoreAsync();
        Assert.Equal(MissingAddresses.StoredAtOnce, await Rows(site));
        for (var minute = 0; minute < 12; minute++)
        {
            Enumerable.Range(0, 200).ToList().ForEach(number => missing.Count($"/more-{minute}-{number}", ""));
            await missing.StoreAsync();
        }

        Assert.InRange(await Rows(site), 1000, 2 * MissingAddresses.MostRequestedKept);
        Assert.Equal(["30 /during", "2 /before"], (await Listed(site))[..2]);
    }

    private static async Task<string[]> Listed(TestSite site) =>
        [.. (await site.Admin.Get(Api)).Json.AsArray().Select(each => $"{each!["requests"]} {each["address"]}")];

    private static async Task<int> Rows(TestSite site)
    {
        var databases = site.Host.Services.GetRequiredService<IDbContextFactory<PlatformDb>>();
        await using var db = await databases.CreateDbContextAsync();
        return await db.MissingAddresses.CountAsync();
    }
}
