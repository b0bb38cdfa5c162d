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
        .UseSqlite(ConnectionTo(dataFolder))

        // Values stored as JSON are replaced whole, never changed in place, so they need no comparer.
        .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.CollectionWithoutComparer));

    /// <summary>A context for a file that is about to be moved or deleted, so no pool keeps it open.</summary>
    public static PlatformDb Open(string file) => new(new DbContextOptionsBuilder<PlatformDb>()
        .UseSqlite(new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }.ToString())
        .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.CollectionWithoutComparer)).Options);

    /// <summary>Closes the pooled connections, which leaves the whole database in its one file.</summary>
    public static void Close(string dataFolder)
    {
        using var pooled = new SqliteConnection(ConnectionTo(dataFolder));
        SqliteConnection.ClearPool(pooled);
    }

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

    private static string ConnectionTo(string dataFolder) => new SqliteConnectionStringBuilder { DataSource = FileIn(dataFolder) }.ToString();

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PlatformDb>
    {
        public PlatformDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PlatformDb>().UseSqlite().Options);
    }
}
