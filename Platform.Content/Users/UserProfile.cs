namespace Platform.Content.Users;

/// <summary>A user's own details. Null is not filled in. It is stored, so members keep their names.</summary>
public sealed record UserProfile
{
    public static UserProfile Empty { get; } = new();

    public string? GivenName { get; init; }

    public string? Surname { get; init; }

    public string? Title { get; init; }

    public string? Department { get; init; }

    public string? Telephone { get; init; }

    public string? Mobile { get; init; }

    public string? Description { get; init; }

    /// <summary>Leaves the user out when apps search for people.</summary>
    public bool Hidden { get; init; }

    /// <summary>Tells apps that the profile is not in use. The user can still sign in.</summary>
    public bool Disabled { get; init; }

    /// <summary>Of the admin UI and its mails: one of <see cref="UserLanguages.All"/>.</summary>
    public string? Language { get; init; }

    public PictureFacts? Picture { get; init; }
}

/// <param name="Key">Random, and new with each upload. Whoever has it may fetch the picture.</param>
/// <param name="Size">The side of the square, in pixels.</param>
public sealed record PictureFacts(string Key, int Size);

internal sealed record UserPicture(string UserId, string Key, byte[] Jpeg);
