using Microsoft.EntityFrameworkCore;
using Platform.Content;
using Platform.Content.Database;
using Platform.Content.Site;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>The site that a command other than <c>serve</c> is about, found through the same settings.</summary>
internal sealed class OfflineSite : IDbContextFactory<PlatformDb>
{
    private readonly IConfiguration _settings = new ConfigurationBuilder().SetBasePath(Environment.CurrentDirectory).AddJsonFile("appsettings.json", optional: true).AddEnvironmentVariables().Build();
    private readonly IDbContextFactory<PlatformDb>? _postgres;

    public OfflineSite(string dataFolder)
    {
        Folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(dataFolder));
        _postgres = new DatabaseLocation(Folder, _settings["Platform:Postgres"]) is { IsShared: true } shared ? shared.CreateFactory() : null;
    }

    public string Folder { get; }

    public bool IsShared => _postgres is not null;

    public SecretKey LoadKey() => SecretKey.Load(_settings["Platform:SecretKey"], Folder, IsShared);

    public PlatformDb CreateDbContext() => _postgres?.CreateDbContext() ?? SqliteDatabase.Open(SqliteDatabase.FileIn(Folder));

    public async Task<bool> ExistsAsync()
    {
        await using var db = _postgres?.CreateDbContext();
        return db is null ? File.Exists(SqliteDatabase.FileIn(Folder)) : (await db.Database.GetAppliedMigrationsAsync()).Any() && await db.Set<SiteNode>().AnyAsync();
    }

    public async Task<OfflineSite> ExistingAsync() => await ExistsAsync()
        ? this
        : throw new RefusedException(Refusal.NotFound, IsShared ? "There is no site in the PostgreSQL database." : $"There is no site in {Folder}. Name its data folder with --data.");
}
