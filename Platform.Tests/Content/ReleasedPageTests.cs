using Microsoft.Data.Sqlite;

namespace Platform.Tests.Content;

public sealed class ReleasedPageTests
{
    private const string StoredPage = "FROM Nodes WHERE Uri = '/health-centre'";

    [Fact]
    public async Task TheDraftVersionsAndScheduleThatWereStored_AreATextFollowedByApps()
    {
        await using var site = new TestSite { InSqlite = true };
        foreach (var file in Directory.GetFiles(Repository.PathOf("Platform.Tests/Releases/0.1.0")))
        {
            File.Copy(file, Path.Combine(site.DataFolder, Path.GetFileName(file)));
        }

        var due = site.Clock.GetUtcNow().AddHours(1);
        var (id, portletId) = ScheduleTheDraft(site, due);
        await site.Started();
        var api = $"/api/v1/pages/{id}";

        var draft = (await site.Admin.Get(api)).Expect(200);
        var history = (await site.Admin.Get($"{api}/history")).Json.AsArray();
        var newest = history[0]!["content"]!;
        var main = draft.Json["areas"]!["main"]!;
        Assert.Equal(("<p>Open daily</p>", portletId), (main[0]!["html"]!.ToString(), main[1]!["id"]!.ToString()));
        Assert.Equal("hi", main[1]!["settings"]!["word"]!.ToString());
        Assert.Equal(
            (draft["html"], portletId),
            (newest["html"]!.ToString(), newest["portlets"]![0]!["id"]!.ToString())
        );

        var resent = await site.Admin.Put($"{api}/areas/main", new { blocks = main });
        Assert.Equal(draft["revision"], resent["revision"]);

        site.Clock.Advance(TimeSpan.FromHours(2));
        var published = await Eventually.Gives(() => site.Admin.Get(api), page => page["changed"] == "false");
        Assert.StartsWith("A draft 3 <p>Open daily</p><div", (await site.Admin.Get(published["uri"])).Text);
    }

    /// <summary>The released data has no schedule, so one is added as 0.1.0 wrote it: around a copy of the draft.</summary>
    private static (string Id, string PortletId) ScheduleTheDraft(TestSite site, DateTimeOffset time)
    {
        using var db = new SqliteConnection($"Data Source={site.DataFolder}/platform.db;Pooling=false");
        db.Open();
        using var command = db.CreateCommand();
        command.CommandText = $"""
            UPDATE Nodes SET PublishLater = json_object('time', $time, 'content', json(Draft), 'by', json(Modified))
            WHERE Id = (SELECT Id {StoredPage});
            SELECT Id, Draft ->> '$.portlets[0].id' {StoredPage}
            """;
        command.Parameters.AddWithValue("$time", time.ToString("O"));
        using var row = command.ExecuteReader();
        row.Read();
        return (row.GetString(0), row.GetString(1));
    }
}
