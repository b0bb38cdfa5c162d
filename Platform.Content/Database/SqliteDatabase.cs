using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Platform.Content.Database;

/// <summary>The default database: one SQLite file in the data folder.</summary>
public static class SqliteDatabase
{
    public static string FileIn(string dataFolder) => Path.Combine(dataFolder, "platform.db");

    public static void Configure(DbContextOptionsBuilder options, string dataFolder) => options
        .UseSqlite(new SqliteConnectionStringBuilder { DataSource = FileIn(dataFolder) }.ToString())

        // Values stored as JSON are replaced whole, never changed in place, so they need no comparer.
        .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.CollectionWithoutComparer));

    /// <summary>Creates the database, or brings it up to this version.</summary>
    public static async Task MigrateAsync(PlatformDb db)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new RefusedException(Refusal.Conflict, $"The database was written by a newer version of Platform (migration {unknown}). Upgrade Platform to open it.");
        }

        if (applied.Count < known.Count)
        {
            await db.Database.MigrateAsync();
        }

        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
    }

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PlatformDb>
    {
        public PlatformDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PlatformDb>().UseSqlite().Options);
    }
}
