using Platform.Tests.Addresses;
using Platform.Tests.Forms;
using Platform.Tests.People;
using Platform.Tests.Resilience;

namespace Platform.Tests.Cluster;

public sealed class MovingTests
{
    [Fact]
    public async Task Backup_OfSqlite_RestoresIntoPostgres_AndBack()
    {
        using var backups = new TempFolder();
        var (key, connection) = ($"SecretKey={TestSite.SecretKey}", await PostgresServer.NewSharedDatabase());
        string[] onPostgres = [$"Platform__Postgres={connection}", $"Platform__{key}"];
        await using var first = await new TestSite { Settings = [key], InSqlite = true }.Started();
        await using var shared = new TestSite { Settings = [key, $"Postgres={connection}"], WithAdministrator = false };
        await using var last = new TestSite { InSqlite = true, WithAdministrator = false };
        await SampleSite.Fill(first);
        await first.Redirect("/Vård.php?id=1", "https://example.org/1");
        await SamplePeople.Fill(first);
        var form = await SampleAnswers.Fill(first);

        await Run(0, ["backup", backups["first.zip"], "--data", first.DataFolder], $"Platform__{key}");
        await Run(0, ["restore", backups["first.zip"], "--data", shared.DataFolder], onPostgres);
        await SampleSite.Verify(await shared.Started());
        await SamplePeople.Verify(shared);
        await SampleAnswers.Verify(shared, form);

        Assert.Contains(
            "Add --force",
            await Run(1, ["restore", backups["first.zip"], "--data", backups["elsewhere"]], onPostgres)
        );
        Assert.Contains(
            "Stop every node",
            await Run(1, ["restore", backups["first.zip"], "--data", backups["elsewhere"], "--force"], onPostgres)
        );
        await Run(0, ["backup", backups["second.zip"], "--include-key"], onPostgres);
        await Run(0, ["restore", backups["second.zip"], "--data", last.DataFolder]);
        await SampleSite.Verify(await last.Started());
        Assert.Equal("https://example.org/1", await last.Leads("/V%C3%A5rd.php?id=1"));
        await SamplePeople.Verify(last);
        await SampleAnswers.Verify(last, form);

        var later = await shared.Publish();
        await shared.Stop();
        await Run(0, ["restore", backups["first.zip"], "--data", shared.DataFolder, "--force"], onPostgres);
        Assert.Single(Directory.GetFiles(shared.DataFolder, "replaced-*.zip"));
        (await (await shared.Started()).NewClient().Get(later.Uri)).Expect(404);
    }

    private static async Task<string> Run(int expected, string[] arguments, params string[] environment)
    {
        var (exitCode, output) = await ChildProcess.RunPlatform(arguments, environment);
        Assert.True(exitCode == expected, output);
        return output;
    }
}
