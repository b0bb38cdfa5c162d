using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <summary>What a sign-in at the provider makes of an account.</summary>
/// <param name="old">Null for a new account.</param>
internal sealed class AccountUpdate(Account? old, ProviderPerson person)
{
    public Role Role { get; } = person.RoleFor(old);

    public string? Email => person.Email ?? old?.Email;

    public UserProfile Profile =>
        new ProfileChange { GivenName = person.GivenName, Surname = person.Surname }.ApplyTo(old?.Profile);

    public string[] GroupIds { get; } =
    [.. (old?.GroupIds ?? []).Except(person.MappedGroupIds).Except(old?.Login?.GroupIds ?? []).Union(person.GroupIds)];

    public bool ChangesRights => old is null || old.Role != Role || !old.GroupIds.ToHashSet().SetEquals(GroupIds);

    /// <summary>Whether only the time of the sign-in is new.</summary>
    public bool ChangesNothing =>
        old?.Login is { } login
        && !ChangesRights
        && old.Email == Email
        && old.Profile == Profile
        && login.AdmittedAt.HasValue == person.IsAdmitted
        && login.GaveRole == person.GivenRole.HasValue
        && login.GroupIds.SequenceEqual(person.GroupIds);

    public ProviderLogin LoginAt(DateTimeOffset now) =>
        new(person.Issuer, person.IsAdmitted ? now : null, person.GivenRole.HasValue, person.GroupIds);
}
