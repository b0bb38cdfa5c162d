using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <summary>Keeps the <see cref="SignOnSettings"/>, and the client secret encrypted.</summary>
public sealed class SignOnStore(SiteStore site, UserDirectory users, IDataProtectionProvider protection)
{
    private readonly IDataProtector _secrets = protection.CreateProtector("Single sign-on secret");

    public SignOnSettings Settings => SignOnSettings.Of(site.Tree.Resources);

    public bool IsSetUp => Settings.Issuer.Length > 0;

    /// <summary>Both from one moment. The secret is null if there is none that the site's secret key opens.</summary>
    public (SignOnSettings Settings, string? Secret) ReadWithSecret()
    {
        var resources = site.Tree.Resources;
        var encrypted = SignOnSettings.StoredIn(resources)?[SignOnSettings.SecretField];
        return (SignOnSettings.Of(resources), encrypted is null ? null : _secrets.TryUnprotect(encrypted));
    }

    /// <param name="secret">Null or empty keeps the stored one.</param>
    public Task SaveAsync(SignOnEdit edit, string? secret)
    {
        if (secret?.Length > SignOnEdit.MaxText)
        {
            throw new RefusedException(Refusal.Invalid, $"The client secret has over {SignOnEdit.MaxText} characters.");
        }

        // Before the transaction, since reading the keys may need a connection of its own.
        var encrypted = string.IsNullOrWhiteSpace(secret)
            ? null
            : _secrets.Protect(UnicodeText.Checked(secret.Trim(), "The client secret"));
        return site.ChangeAsync(change => Save(change, edit, encrypted));
    }

    /// <summary>Forgets the settings and the secret. The accounts stay.</summary>
    public Task DeleteAsync() =>
        site.ChangeAsync(change =>
        {
            var stored = SignOnSettings.StoredIn(change.Tree.Resources)
                ?? throw new RefusedException(Refusal.NotFound, "Single sign-on is not set up.");
            change.Db.Entry(stored).State = EntityState.Deleted;
            change.Tree = change.Tree with { Resources = change.Tree.Resources.With(stored.Id, null) };
            change.Audit("deleted", "the settings of single sign-on");
            return stored;
        });

    private static string KeptSecret(SiteResource? old, string host)
    {
        if (old is null)
        {
            throw new RefusedException(Refusal.Invalid, "The client secret is missing.");
        }

        // Or the secret could be read by naming a server of one's own.
        return old.Name == host
            ? old[SignOnSettings.SecretField]
            : throw new RefusedException(
                Refusal.Invalid,
                "The issuer is on another server than before, so enter the client secret again."
            );
    }

    private SiteResource Save(SiteChange change, SignOnEdit edit, string? encryptedSecret)
    {
        var old = SignOnSettings.StoredIn(change.Tree.Resources);
        var settings = edit.ApplyTo(SignOnSettings.Of(change.Tree.Resources), users);
        var host = new Uri(settings.Issuer).Authority;
        var saved = new SiteResource
        {
            Id = old?.Id ?? NodeId.New(SignOnSettings.Kind.IdPrefix),
            Kind = SignOnSettings.Kind.Key,
            Name = host,
            Values = new()
            {
                [SignOnSettings.SettingsField] = JsonSerializer.Serialize(settings, StoredJson.Options),
                [SignOnSettings.SecretField] = encryptedSecret ?? KeptSecret(old, host),
            },
        };
        change.Db.Entry(saved).State = old is null ? EntityState.Added : EntityState.Modified;
        change.Tree = change.Tree with { Resources = change.Tree.Resources.With(saved.Id, saved) };
        change.Audit("changed", $"single sign-on with {settings.Issuer}, now {(settings.Enabled ? "on" : "off")}");
        return saved;
    }
}
