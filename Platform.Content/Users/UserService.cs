using System.Net.Mail;
using Microsoft.AspNetCore.Identity;

namespace Platform.Content.Users;

public sealed class UserService(UserManager<User> users, UserDirectory directory)
{
    public const int MinimumPasswordLength = 8;

    /// <summary>Length is the only password rule, and names may use any alphabet.</summary>
    public static void ConfigureIdentity(IdentityOptions options)
    {
        options.User.AllowedUserNameCharacters = "";
        options.Password = new PasswordOptions
        {
            RequiredLength = MinimumPasswordLength,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
    }

    public async Task<User> CreateAsync(string? name, string? password, Role role, string? email = null)
    {
        name = name?.Trim();

        // HTTP Basic ends the name at its first colon.
        if (name is not { Length: > 0 and <= 100 } || name.Any(letter => letter == ':' || char.IsControl(letter)))
        {
            throw new RefusedException(Refusal.Invalid, "A user name has 1 to 100 characters and no colon.");
        }

        if (!string.IsNullOrEmpty(email) && !MailAddress.TryCreate(email, out _))
        {
            throw new RefusedException(Refusal.Invalid, $"'{email}' is not an email address.");
        }

        var user = new User { UserName = name, Email = email, Role = role };
        var result = await users.CreateAsync(user, password ?? "");
        if (!result.Succeeded)
        {
            var taken = result.Errors.Any(error => error.Code == nameof(IdentityErrorDescriber.DuplicateUserName));
            throw new RefusedException(taken ? Refusal.Conflict : Refusal.Invalid, string.Join(' ', result.Errors.Select(error => error.Description)));
        }

        await directory.LoadAsync();
        return user;
    }
}
