using System.Runtime.CompilerServices;
using System.Text.Json;
using Platform.Content.Database;
using Platform.Content.Resources;
using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <summary>Gives a role, a group or both to whoever has <paramref name="Value"/> in a claim.</summary>
public sealed record SignOnRule(string Claim, string Value, Role? Role, string? GroupId);

/// <summary>How the site uses its identity provider. It is stored, so members keep their names.</summary>
public sealed record SignOnSettings
{
    internal const string SettingsField = "settings";
    internal const string SecretField = "clientSecret";

    // Stored as a resource, so that it reaches every node and every backup.
    internal static readonly ResourceKind Kind = new(
        "single-sign-on",
        "identity provider",
        "Single sign-on",
        "",
        "",
        441,
        [new(SecretField, "Client secret", FieldInput.Secret, "")]
    );

    private static readonly ConditionalWeakTable<SiteResource, SignOnSettings> Parsed = [];

    public static SignOnSettings Default { get; } = new();

    public bool Enabled { get; init; }

    public string Issuer { get; init; } = "";

    public string ClientId { get; init; } = "";

    /// <summary>The button's text. Empty gives a standard one, in the visitor's language.</summary>
    public string Label { get; init; } = "";

    public string Scopes { get; init; } = "openid profile email";

    public string UserNameClaim { get; init; } = "preferred_username";

    public string NameClaim { get; init; } = "name";

    public string EmailClaim { get; init; } = "email";

    public IReadOnlyList<SignOnRule> Rules { get; init; } = [];

    /// <summary>Whether someone whom no rule matches gets in, as a member.</summary>
    public bool AdmitUnmapped { get; init; }

    /// <summary>How long a sign-in lasts, however much it is used.</summary>
    public int SessionHours { get; init; } = 12;

    /// <summary>How long an account's API tokens work after its latest sign-in. With zero they never do.</summary>
    public int TokenDays { get; init; } = 7;

    /// <summary>The same object until the settings change.</summary>
    public static SignOnSettings Of(SiteResources resources) =>
        StoredIn(resources) is { } stored ? Parsed.GetValue(stored, Parse) : Default;

    /// <summary>The secret and the tokens travel in the clear by plain HTTP, so that is only for this machine.</summary>
    public static bool IsSafeAddress(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url)
        && (url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback));

    /// <summary>A rule that only gave a group goes with that group.</summary>
    public IEnumerable<SignOnRule> RulesInForce(UserDirectory users) =>
        Rules
            .Select(rule => users.Groups.Any(group => group.Id == rule.GroupId) ? rule : rule with { GroupId = null })
            .Where(rule => rule.Role is not null || rule.GroupId is not null);

    internal static SiteResource? StoredIn(SiteResources resources) => resources.Of(Kind).FirstOrDefault();

    private static SignOnSettings Parse(SiteResource stored) =>
        JsonSerializer.Deserialize<SignOnSettings>(stored[SettingsField], StoredJson.Options)!;
}
