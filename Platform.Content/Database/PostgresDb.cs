using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Npgsql;

namespace Platform.Content.Database;

/// <summary>The same model in PostgreSQL. It is a class of its own because it has its own migrations.</summary>
internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : PlatformDb(options)
{
    public override bool IsShared => true;

    public static DbContextOptions<PostgresDb> OptionsFor(string? connection) => new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(connection).Options;

    /// <summary>Two nodes stay within the server's usual 100 connections, and a server that is gone is noticed within a script's time.</summary>
    public static string WithDefaults(string connection)
    {
        try
        {
            return new NpgsqlConnectionStringBuilder($"Maximum Pool Size=40;Timeout=5;GSS Encryption Mode=Disable;Application Name=Platform;{connection}").ToString();
        }
        catch (Exception mistake) when (mistake is ArgumentException or FormatException or KeyNotFoundException)
        {
            // Its message may quote the password.
            throw new RefusedException(Refusal.Invalid, "Platform__Postgres is not a connection string such as Host=db;Database=platform;Username=platform;Password=secret.");
        }
    }

    public static long LockNumberOf(string name) => BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(name)));

    public override void Lock(string name) => Database.ExecuteSql($"SELECT pg_advisory_xact_lock({LockNumberOf(name)})");

    public override Task LockAsync(string name) => Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({LockNumberOf(name)})");

    internal override string Storable(string text) => PostgresText.Escape(text);

    // "C" orders and compares by code point, as SQLite does.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);
        configurationBuilder.Properties<string>().UseCollation("C").HaveConversion<PostgresText>();
    }

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) => new(OptionsFor(null));
    }
}
