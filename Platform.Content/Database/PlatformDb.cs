using System.Text.Json;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Platform.Content.Addons;
using Platform.Content.AppData;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Credentials;
using Platform.Content.Events;
using Platform.Content.Files;
using Platform.Content.Forms;
using Platform.Content.Likes;
using Platform.Content.Mail;
using Platform.Content.OAuth2;
using Platform.Content.Redirects;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Content.Statistics;
using Platform.Content.Storage;
using Platform.Content.Users;

namespace Platform.Content.Database;

/// <summary>The model, as SQLite has it. <see cref="PostgresDb"/> has what differs.</summary>
public class PlatformDb : IdentityUserContext<User>, IDataProtectionKeyContext
{
    public PlatformDb(DbContextOptions<PlatformDb> options)
        : base(options) { }

    private protected PlatformDb(DbContextOptions<PostgresDb> options)
        : base(options) { }

    /// <summary>Whether other nodes may be using it too.</summary>
    public virtual bool IsShared => false;

    public DbSet<AddonConfig> Addons => Set<AddonConfig>();

    public DbSet<AppVersionConfig> AppVersions => Set<AppVersionConfig>();

    public DbSet<StoredBundle> Bundles => Set<StoredBundle>();

    public DbSet<LogEntry> LogEntries => Set<LogEntry>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<OutboxMail> Outbox => Set<OutboxMail>();

    internal DbSet<Change> Changes => Set<Change>();

    internal DbSet<QueryCount> QueryCounts => Set<QueryCount>();

    internal DbSet<StoredRecord> Records => Set<StoredRecord>();

    internal DbSet<RenderedText> RenderedTexts => Set<RenderedText>();

    internal DbSet<StoredEvent> Events => Set<StoredEvent>();

    internal DbSet<StoredGrant> Grants => Set<StoredGrant>();

    internal DbSet<StoredLogin> Logins => Set<StoredLogin>();

    internal DbSet<ApiToken> ApiTokens => Set<ApiToken>();

    internal DbSet<StoredLink> PasswordLinks => Set<StoredLink>();

    internal DbSet<AuditEntry> AuditEntries => Set<AuditEntry>();

    internal DbSet<FileContent> WholeFiles => Set<FileContent>();

    internal DbSet<StoredFile> StoredFiles => Set<StoredFile>();

    internal DbSet<FileBlob> FileBlobs => Set<FileBlob>();

    internal DbSet<FileChunk> FileChunks => Set<FileChunk>();

    internal DbSet<StoredForm> Forms => Set<StoredForm>();

    internal DbSet<StoredAnswer> FormAnswers => Set<StoredAnswer>();

    internal DbSet<UserGroup> Groups => Set<UserGroup>();

    internal DbSet<Redirect> Redirects => Set<Redirect>();

    internal DbSet<SiteRedirect> SiteRedirects => Set<SiteRedirect>();

    internal DbSet<MissingAddress> MissingAddresses => Set<MissingAddress>();

    internal DbSet<SiteResource> Resources => Set<SiteResource>();

    internal DbSet<PageVersion> Revisions => Set<PageVersion>();

    internal DbSet<KeyValue> KeyValues => Set<KeyValue>();

    internal DbSet<StoredSize> StoredSizes => Set<StoredSize>();

    internal DbSet<SiteNode> Nodes => Set<SiteNode>();

    internal DbSet<StoredSession> Sessions => Set<StoredSession>();

    internal DbSet<Like> Likes => Set<Like>();

    internal DbSet<UserDatum> UserData => Set<UserDatum>();

    internal DbSet<UserPicture> UserPictures => Set<UserPicture>();

    /// <summary>
    /// Waits for other transactions that hold the name, and holds it until this one ends. In SQLite, any transaction
    /// that writes is alone.
    /// </summary>
    public virtual void Lock(string name) { }

    /// <inheritdoc cref="Lock"/>
    public virtual Task LockAsync(string name) => Task.CompletedTask;

    /// <summary>Creates the tables, or brings them up to this version.</summary>
    public async Task MigrateAsync()
    {
        var known = Database.GetMigrations().ToList();
        var applied = (await Database.GetAppliedMigrationsAsync()).ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"The database was written by a newer version of Platform (migration {unknown}). Upgrade Platform to open it."
            );
        }

        if (!IsShared)
        {
            // EF's lock is a row here. One that a killed process has left would make every migration wait for ever.
            await Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
        }

        if (applied.Count < known.Count)
        {
            await Database.MigrateAsync();
        }

        if (!IsShared)
        {
            await Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
        }

        await FileMigration.SplitAsync(this);
    }

    /// <summary>Text as it is stored, for SQL that is written by hand.</summary>
    internal virtual string Storable(string text) => text;

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UtcTicks>();
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        AsJson<AddonAccess>();
        AsJson<AppSettings>();
        AsJson<EncryptedVariables>();
        AsJson<IdentityPasskeyData>();
        AsJson<PageContent>();
        AsJson<ResourceValues>();
        AsJson<Review>();
        AsJson<ScheduledPublish>();
        AsJson<SectionEditors>();
        AsJson<Stamp>();
        AsJson<UserProfile>();

        void AsJson<T>() => configurationBuilder.Properties<T>().HaveConversion<JsonText<T>>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<AddonConfig>().HasIndex(addon => addon.Name).IsUnique();
        builder.Entity<AppVersionConfig>(versions =>
        {
            versions.HasOne<AddonConfig>().WithMany().HasForeignKey(version => version.AddonId);
            versions
                .HasIndex(version => new
                {
                    version.AddonId,
                    version.AppId,
                    version.Version,
                })
                .IsUnique();
        });
        builder
            .Entity<StoredBundle>()
            .HasOne<AppVersionConfig>()
            .WithOne()
            .HasForeignKey<StoredBundle>(bundle => bundle.Id);

        // No foreign key: a line that a deleted addon's last request writes must not fail its whole batch.
        builder.Entity<LogEntry>().HasIndex(entry => new { entry.AddonId, entry.Id });
        builder.Entity<KeyValue>(entries =>
        {
            entries.ToTable("KeyValues").HasKey(entry => new { entry.AddonId, entry.Key });
            entries.HasOne<AddonConfig>().WithMany().HasForeignKey(entry => entry.AddonId);
            entries.HasIndex(entry => new { entry.AddonId, entry.Expires });
        });
        builder.Entity<StoredSize>().ToTable("StoredSizes").HasKey(size => size.Scope);
        builder
            .Entity<SiteNode>()
            .ToTable("Nodes")
            .HasOne<SiteNode>()
            .WithMany()
            .HasForeignKey(node => node.ParentId)
            .OnDelete(DeleteBehavior.Cascade);
        builder
            .Entity<FileContent>()
            .ToTable("Files")
            .HasOne<SiteNode>()
            .WithOne()
            .HasForeignKey<FileContent>(file => file.Id);
        builder
            .Entity<PageVersion>()
            .ToTable("Revisions")
            .HasOne<SiteNode>()
            .WithMany()
            .HasForeignKey(version => version.NodeId);
        builder.Entity<Redirect>(redirects =>
        {
            redirects.ToTable("Redirects").HasKey(redirect => redirect.Uri);
            redirects.HasOne<SiteNode>().WithMany().HasForeignKey(redirect => redirect.NodeId);
        });
        builder.Entity<SiteResource>().ToTable("Resources");
        builder.Entity<StoredEvent>().ToTable("Events").HasIndex(stored => new { stored.AddonId, stored.Id });
        builder.Entity<Change>().ToTable("Changes").HasIndex(change => new { change.Area, change.Id });
        builder.Entity<QueryCount>().ToTable("QueryCounts").HasKey(count => new { count.Index, count.Query });
        builder.Entity<StoredRecord>().ToTable("Records").HasKey(record => new { record.Store, record.Id });
        builder.Entity<RenderedText>(texts =>
        {
            texts.ToTable("RenderedTexts").HasOne<SiteNode>().WithOne().HasForeignKey<RenderedText>(text => text.Id);
            texts.HasIndex(text => text.Stale);
        });
        builder.Entity<StoredLogin>().ToTable("OAuth2Logins");
        builder.Entity<StoredGrant>(grants =>
        {
            grants.ToTable("OAuth2Grants").HasKey(grant => new { grant.ConfigurationId, grant.Owner });
            grants.HasOne<SiteResource>().WithMany().HasForeignKey(grant => grant.ConfigurationId);
        });
        builder.Entity<UserGroup>().ToTable("Groups");
        builder.Entity<ApiToken>().ToTable("ApiTokens").HasOne<User>().WithMany().HasForeignKey(token => token.UserId);
        builder.Entity<AuditEntry>().ToTable("AuditEntries");
        builder.Entity<StoredSession>().ToTable("Sessions").HasIndex(session => session.LastUsed);
        AddWhatBelongsToUsers(builder);
        AddFileContents(builder);
        CredentialTables.AddTo(builder);
        FormTables.AddTo(builder);
        RedirectTables.AddTo(builder);
    }

    private static void AddFileContents(ModelBuilder builder)
    {
        builder.Entity<FileBlob>().ToTable("FileBlobs").HasIndex(blob => blob.Hash);
        builder.Entity<FileChunk>(chunks =>
        {
            chunks.ToTable("FileChunks").HasKey(chunk => new { chunk.BlobId, chunk.Number });
            chunks.HasOne<FileBlob>().WithMany().HasForeignKey(chunk => chunk.BlobId);
        });
        builder.Entity<StoredFile>(files =>
        {
            files.ToTable("StoredFiles").HasOne<SiteNode>().WithOne().HasForeignKey<StoredFile>(file => file.Id);
            files.HasOne<FileBlob>().WithMany().HasForeignKey(file => file.BlobId).OnDelete(DeleteBehavior.Restrict);
        });
    }

    // The foreign keys delete these with their user.
    private static void AddWhatBelongsToUsers(ModelBuilder builder)
    {
        builder.Entity<UserPicture>(pictures =>
        {
            pictures.ToTable("UserPictures").HasKey(picture => picture.UserId);
            pictures.HasOne<User>().WithOne().HasForeignKey<UserPicture>(picture => picture.UserId);
            pictures.HasIndex(picture => picture.Key).IsUnique();
        });
        builder.Entity<UserDatum>(data =>
        {
            data.ToTable("UserData").HasKey(datum => new { datum.UserId, datum.Key });
            data.HasOne<User>().WithMany().HasForeignKey(datum => datum.UserId);
        });
        builder.Entity<Like>(likes =>
        {
            likes.ToTable("Likes").HasKey(like => new { like.NodeId, like.UserId });
            likes.HasOne<SiteNode>().WithMany().HasForeignKey(like => like.NodeId);
            likes.HasOne<User>().WithMany().HasForeignKey(like => like.UserId);
        });
    }

    // SQLite cannot compare or order the default text form.
    private sealed class UtcTicks()
        : ValueConverter<DateTimeOffset, long>(
            time => time.UtcTicks,
            ticks => new DateTimeOffset(ticks, TimeSpan.Zero)
        );

    private sealed class JsonText<T>()
        : ValueConverter<T, string>(
            value => JsonSerializer.Serialize(value, StoredJson.Options),
            json => JsonSerializer.Deserialize<T>(json, StoredJson.Options)!
        );
}
