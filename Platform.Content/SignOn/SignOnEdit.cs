using System.Text.Json.Serialization;
using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <param name="Role">One of member, editor and admin.</param>
/// <param name="Group">A group's name or id.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record RuleEdit(string? Claim = null, string? Value = null, string? Role = null, string? Group = null);

/// <summary>A change of the <see cref="SignOnSettings"/>. Null leaves a member as it is.</summary>
public record SignOnEdit
{
    public const int MaxRules = 200;
    public const int MaxText = 500;
    public const int MaxLabel = 60;
    public const int MaxSessionHours = 168;
    public const int MaxTokenDays = 90;

    private const string DiscoveryPath = "/.well-known/openid-configuration";

    public bool? Enabled { get; init; }

    public string? Issuer { get; init; }

    public string? ClientId { get; init; }

    public string? Label { get; init; }

    public string? Scopes { get; init; }

    public string? UserNameClaim { get; init; }

    public string? NameClaim { get; init; }

    public string? EmailClaim { get; init; }

    public IReadOnlyList<RuleEdit?>? Rules { get; init; }

    public bool? AdmitUnmapped { get; init; }

    public int? SessionHours { get; init; }

    public int? TokenDays { get; init; }

    /// <summary>The settings as forms and the API show them.</summary>
    public static SignOnEdit Of(SignOnSettings settings, UserDirectory users) =>
        new()
        {
            Enabled = settings.Enabled,
            Issuer = settings.Issuer,
            ClientId = settings.ClientId,
            Label = settings.Label,
            Scopes = settings.Scopes,
            UserNameClaim = settings.UserNameClaim,
            NameClaim = settings.NameClaim,
            EmailClaim = settings.EmailClaim,
            Rules = [.. settings.RulesInForce(users).Select(rule => Shown(rule, users))],
            AdmitUnmapped = settings.AdmitUnmapped,
            SessionHours = settings.SessionHours,
            TokenDays = settings.TokenDays,
        };

    /// <exception cref="RefusedException">Names the member that is not valid.</exception>
    internal SignOnSettings ApplyTo(SignOnSettings old, UserDirectory users) =>
        new()
        {
            Enabled = Enabled ?? old.Enabled,
            Issuer = CheckedIssuer(Issuer ?? old.Issuer),
            ClientId = Required("The client ID", ClientId ?? old.ClientId),
            Label = Line("The button's label", Label ?? old.Label, MaxLabel),
            Scopes = CheckedScopes(Scopes ?? old.Scopes),
            UserNameClaim = Required("The claim for the user name", UserNameClaim ?? old.UserNameClaim),
            NameClaim = Line("The claim for the name", NameClaim ?? old.NameClaim),
            EmailClaim = Line("The claim for the email address", EmailClaim ?? old.EmailClaim),
            Rules = Rules is null ? old.Rules : CheckedRules(Rules, users),
            AdmitUnmapped = AdmitUnmapped ?? old.AdmitUnmapped,
            SessionHours = Within("The hours of a sign-in", SessionHours ?? old.SessionHours, 1, MaxSessionHours),
            TokenDays = Within("The days of API tokens", TokenDays ?? old.TokenDays, 0, MaxTokenDays),
        };

    private static RuleEdit Shown(SignOnRule rule, UserDirectory users) =>
        new(rule.Claim, rule.Value, rule.Role?.ToString().ToLowerInvariant(), users.FindGroup(rule.GroupId)?.Name);

    private static RefusedException Invalid(string message) => new(Refusal.Invalid, message);

    private static string Line(string what, string? given, int maxLength = MaxText)
    {
        var text = UnicodeText.Checked(given?.Trim() ?? "", what);
        return text.Length > maxLength || text.Any(char.IsControl)
            ? throw Invalid($"{what} must be one line of at most {maxLength} characters.")
            : text;
    }

    private static string Required(string what, string? given) =>
        Line(what, given) is { Length: > 0 } text ? text : throw Invalid($"{what} is missing.");

    private static int Within(string what, int given, int least, int most) =>
        given >= least && given <= most
            ? given
            : throw Invalid($"{what} must be a whole number from {least} to {most}.");

    private static string CheckedIssuer(string given)
    {
        // Providers show the address of the discovery document more often than the issuer.
        var issuer = Required("The issuer", given).Replace(DiscoveryPath, "", StringComparison.Ordinal);
        if (!SignOnSettings.IsSafeAddress(issuer) || issuer.AsSpan().ContainsAny("?#@ "))
        {
            throw Invalid(
                "The issuer must be an address that starts with https:// and has no query, "
                    + "such as https://login.example.org/realms/staff."
            );
        }

        return issuer;
    }

    private static string CheckedScopes(string given)
    {
        var scopes = Line("The list of scopes", given).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', scopes.Prepend("openid").Distinct());
    }

    private static SignOnRule[] CheckedRules(IReadOnlyList<RuleEdit?> rules, UserDirectory users) =>
        rules.Count > MaxRules
            ? throw Invalid($"There can be at most {MaxRules} rules.")
            : [.. rules.Select((rule, index) => CheckedRule(rule ?? new(), index + 1, users))];

    private static SignOnRule CheckedRule(RuleEdit given, int number, UserDirectory users)
    {
        var rule = new SignOnRule(
            Required($"The claim of rule {number}", given.Claim),
            Required($"The value of rule {number}", given.Value),
            RoleOf(given.Role, number),
            GroupIdOf(given.Group, number, users)
        );
        return rule is { Role: null, GroupId: null }
            ? throw Invalid($"Rule {number} gives neither a role nor a group.")
            : rule;
    }

    private static Role? RoleOf(string? name, int number) =>
        name?.ToLowerInvariant() switch
        {
            null or "" => null,
            "member" => Role.Member,
            "editor" => Role.Editor,
            "admin" => Role.Admin,
            _ => throw Invalid($"The role of rule {number} is '{name}', but must be one of: member, editor, admin."),
        };

    private static string? GroupIdOf(string? name, int number, UserDirectory users)
    {
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        return users.FindGroup(name)?.Id ?? throw Invalid($"Rule {number} names '{name}', but there is no such group.");
    }
}
