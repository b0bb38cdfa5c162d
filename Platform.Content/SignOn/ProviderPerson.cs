using System.Net.Mail;
using System.Text;
using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <summary>What someone's claims come to under the settings.</summary>
public sealed class ProviderPerson
{
    // Leaves room for the number that makes a taken name free.
    private const int MaxUserName = 90;

    private readonly SignOnSettings _settings;
    private readonly SignOnRule[] _rules;
    private readonly SignOnRule[] _matched;

    public ProviderPerson(ProviderClaims claims, SignOnSettings settings, UserDirectory users)
    {
        Claims = claims;
        _settings = settings;
        _rules = [.. settings.RulesInForce(users)];
        _matched = [.. _rules.Where(rule => claims[rule.Claim].Contains(rule.Value))];
        (GivenName, Surname) = NamesIn(claims, settings.NameClaim);
    }

    public ProviderClaims Claims { get; }

    public string Issuer => _settings.Issuer;

    public string Subject => Claims["sub"][0];

    public bool IsAdmitted => _matched.Length > 0 || _settings.AdmitUnmapped;

    /// <summary>The highest that a rule gives, if any does.</summary>
    internal Role? GivenRole => _matched.Max(rule => rule.Role);

    public string[] GroupIds => GroupIdsOf(_matched);

    /// <summary>Null, like the surname and the email address, keeps what the account has.</summary>
    public string? GivenName { get; }

    public string? Surname { get; }

    /// <summary>A provider that says nothing of it, as Entra ID, is taken at its word.</summary>
    public bool HasUnverifiedEmail =>
        string.Equals(Claims.First("email_verified"), "false", StringComparison.OrdinalIgnoreCase)
        && Claims.First(_settings.EmailClaim) == Claims.First("email");

    public string? Email
    {
        get
        {
            var given = Claims.First(_settings.EmailClaim)?.Trim();
            var isPlain = given == Cleaned(given, 254) && MailAddress.TryCreate(given, out _);
            return isPlain && !HasUnverifiedEmail ? given : null;
        }
    }

    /// <summary>The claims that rules read, and that the provider has not sent.</summary>
    public IEnumerable<string> MissingClaims =>
        _rules.Select(rule => rule.Claim).Distinct().Where(claim => !Claims.All.ContainsKey(claim));

    public bool LacksWithheldClaim => MissingClaims.Any(Claims.IsWithheld);

    /// <summary>The groups that any rule gives, to anyone.</summary>
    internal string[] MappedGroupIds => GroupIdsOf(_rules);

    /// <summary>Where no rule gives a role to anyone, an account keeps one that it was given by hand.</summary>
    public Role RoleFor(Account? account)
    {
        var isByHand = _rules.All(rule => rule.Role is null) && account?.Login?.GaveRole != true;
        return isByHand && account is not null ? account.Role : GivenRole ?? Role.Member;
    }

    /// <summary>The name for a new account: the provider's, with a number if a user or group has it.</summary>
    public string FreeUserName(UserDirectory users)
    {
        var wanted = AsUserName(Claims.First(_settings.UserNameClaim)) ?? AsUserName(Email) ?? "user";
        var name = wanted;
        for (var number = 2; users.FindByName(name) is not null || users.FindGroup(name) is not null; number++)
        {
            name = $"{wanted}-{number}";
        }

        return name;
    }

    private static string[] GroupIdsOf(SignOnRule[] rules) =>
        [.. rules.Select(rule => rule.GroupId).OfType<string>().Distinct()];

    private static string? AsUserName(string? text) => Cleaned(text?.Replace(':', '-').Replace(',', '-'), MaxUserName);

    private static (string? Given, string? Surname) NamesIn(ProviderClaims claims, string nameClaim)
    {
        var given = Cleaned(claims.First("given_name"));
        var surname = Cleaned(claims.First("family_name"));
        if (nameClaim == SignOnSettings.Default.NameClaim && given is not null && surname is not null)
        {
            return (given, surname);
        }

        var whole = Cleaned(claims.First(nameClaim));
        if (whole is null)
        {
            return (null, null);
        }

        // Directories often write the surname first.
        if (whole.Split(',', StringSplitOptions.TrimEntries) is [var last, var first])
        {
            return (first, last);
        }

        var words = whole.Split(' ', 2, StringSplitOptions.TrimEntries);
        return (words[0], words.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>Without what a profile may not hold, since nobody can mend it at the moment of signing in.</summary>
    private static string? Cleaned(string? text, int maxLength = ProfileChange.MaxLine)
    {
        var kept = new StringBuilder();
        foreach (var letter in (text ?? "").EnumerateRunes())
        {
            if (kept.Length + letter.Utf16SequenceLength > maxLength)
            {
                break;
            }

            if (!Rune.IsControl(letter) && letter.Value is not ('<' or '>' or '"' or 0xFFFE))
            {
                kept.Append(letter.ToString());
            }
        }

        return kept.ToString().Trim() is { Length: > 0 } cleaned ? cleaned : null;
    }
}
