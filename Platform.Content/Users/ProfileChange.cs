namespace Platform.Content.Users;

/// <summary>A change of a profile. Null leaves a member as it is, and empty text removes it.</summary>
public record ProfileChange
{
    public const int MaxLine = 100;
    public const int MaxDescription = 1000;

    public string? GivenName { get; init; }

    public string? Surname { get; init; }

    public string? Title { get; init; }

    public string? Department { get; init; }

    public string? Telephone { get; init; }

    public string? Mobile { get; init; }

    public string? Description { get; init; }

    public bool? Hidden { get; init; }

    public bool? Disabled { get; init; }

    /// <summary>Of the admin UI and its mails: <c>en</c> or <c>sv</c>.</summary>
    public string? Language { get; init; }

    /// <exception cref="RefusedException">Names the member that is not valid.</exception>
    internal UserProfile ApplyTo(UserProfile? stored)
    {
        var old = stored ?? UserProfile.Empty;
        return old with
        {
            GivenName = Line("given name", GivenName, old.GivenName),
            Surname = Line("surname", Surname, old.Surname),
            Title = Line("title", Title, old.Title),
            Department = Line("department", Department, old.Department),
            Telephone = Line("telephone number", Telephone, old.Telephone),
            Mobile = Line("mobile number", Mobile, old.Mobile),
            Description = Text("description", Description?.ReplaceLineEndings("\n"), old.Description, MaxDescription),
            Hidden = Hidden ?? old.Hidden,
            Disabled = Disabled ?? old.Disabled,
            Language = Language is null ? old.Language : CheckedLanguage(Language.Trim()),
        };
    }

    private static string? CheckedLanguage(string tag)
    {
        if (tag.Length == 0)
        {
            return null;
        }

        return UserLanguages.Match(tag)
            ?? throw new RefusedException(
                Refusal.Invalid,
                "The language must be en or sv, or empty for the browser's."
            );
    }

    private static string? Line(string label, string? given, string? old)
    {
        if (given?.Trim().Contains('\n') == true)
        {
            throw new RefusedException(Refusal.Invalid, $"The {label} must be one line.");
        }

        return Text(label, given, old, MaxLine);
    }

    private static string? Text(string label, string? given, string? old, int maxLength)
    {
        if (given is null)
        {
            return old;
        }

        var text = given.Trim();
        if (text.Length > maxLength)
        {
            throw new RefusedException(Refusal.Invalid, $"The {label} has more than {maxLength} characters.");
        }

        // Any member can write these, and many apps put a name into their HTML as it is.
        if (text.Any(letter => letter is '<' or '>' or '"' || (char.IsControl(letter) && letter != '\n')))
        {
            throw new RefusedException(Refusal.Invalid, $"The {label} cannot hold <, >, \" or control characters.");
        }

        return text.Length == 0 ? null : text;
    }
}
