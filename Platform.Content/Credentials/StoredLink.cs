namespace Platform.Content.Credentials;

/// <summary>A link that lets a user choose a password.</summary>
/// <param name="Hash">The token itself is only in the link.</param>
/// <param name="Stamp">The user's security stamp. A new password changes that, so the link works once.</param>
/// <param name="Email">Where it was sent. It stops working if the user gets another address.</param>
/// <param name="AskedAt">Null if an administrator made it.</param>
internal sealed record StoredLink(
    string Hash,
    string UserId,
    string Stamp,
    string? Email,
    DateTimeOffset Expires,
    DateTimeOffset? AskedAt
);
