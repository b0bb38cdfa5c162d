using System.CommandLine;
using Microsoft.EntityFrameworkCore;
using Platform.Content;
using Platform.Content.Database;

namespace Platform.Host.CommandLine;

/// <summary>The site that a command other than <c>serve</c> is about, found through the same settings.</summary>
internal sealed class OfflineSite(ParseResult parsed) : IDbContextFactory<PlatformDb>
{
    private readonly IConfiguration _settings = new ConfigurationBuilder().SetBasePath(Environment.CurrentDirectory).AddJsonFile("appsettings.json", optional: true).AddEnvironmentVariables().Build();

    public string Folder { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(parsed.GetRequiredValue(ServeCommand.Data)));

    public string? ConfiguredKey => _settings["Platform:SecretKey"];

    public PlatformDb CreateDbContext() => File.Exists(SqliteDatabase.FileIn(Folder))
        ? SqliteDatabase.Open(SqliteDatabase.FileIn(Folder))
        : throw new RefusedException(Refusal.NotFound, $"There is no site in {Folder}. Name its data folder with --data.");
}
