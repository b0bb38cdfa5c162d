using System.Text;
using Microsoft.AspNetCore.Identity;
using Platform.Content.Users;
using Platform.Host.Assets;

namespace Platform.Host.SignIn;

/// <summary>Refuses the passwords that a guesser tries first.</summary>
internal sealed class CommonPasswords : IPasswordValidator<User>
{
    private const int LongestPattern = 16;
    private const int LongestRepeated = 4;

    // The list leaves out most runs and repeats, since its makers find those by rule.
    private static readonly string[] Runs =
    [
        "012345678901234567890",
        "abcdefghijklmnopqrstuvwxyz",
        "qwertyuiopåasdfghjklöäzxcvbnm",
    ];

    // The list is mostly English, and has no recent years. These count with any digits and signs after them.
    private static readonly string[] Stems =
    [
        .. "lösenord losenord hejsan hejhej välkommen valkommen sverige kommun kommunen".Split(' '),
        .. "vår våren varen sommar sommaren höst hösten hosten vinter vintern".Split(' '),
        .. "spring summer autumn winter".Split(' '),
    ];

    private static readonly Lazy<HashSet<string>> Listed = new(() =>
        [.. Encoding.UTF8.GetString(HostAssets.ReadEmbedded("common-passwords.txt")).Split('\n')]
    );

    public static bool Has(string password)
    {
        var plain = password.ToLowerInvariant();
        if (Listed.Value.Contains(plain))
        {
            return true;
        }

        return plain.Length is >= UserService.MinimumPasswordLength and <= LongestPattern
            && (IsRun(plain) || IsRepeat(plain) || Stems.Any(stem => IsOnlyEndedAnew(plain, stem)));
    }

    public Task<IdentityResult> ValidateAsync(UserManager<User> manager, User user, string? password)
    {
        var error = new IdentityError
        {
            Code = "CommonPassword",
            Description = "That password is too common, and so easy to guess. Choose another, such as a few words.",
        };
        return Task.FromResult(Has(password ?? "") ? IdentityResult.Failed(error) : IdentityResult.Success);
    }

    private static bool IsRun(string password)
    {
        var backwards = string.Concat(password.Reverse());
        return Runs.Any(run =>
            run.Contains(password, StringComparison.Ordinal) || run.Contains(backwards, StringComparison.Ordinal)
        );
    }

    private static bool IsOnlyEndedAnew(string password, string stem) =>
        password.StartsWith(stem, StringComparison.Ordinal) && !password[stem.Length..].Any(char.IsLetter);

    private static bool IsRepeat(string password) =>
        Enumerable.Range(1, LongestRepeated).Any(length => password[length..] == password[..^length]);
}
