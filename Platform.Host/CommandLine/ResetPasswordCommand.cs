using System.CommandLine;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Content.Users;
using Platform.Host.Backups;
using Platform.Host.SignIn;

namespace Platform.Host.CommandLine;

/// <summary>
/// <c>platform reset-password</c>. It works beside a running host, which finds the change in the database.
/// </summary>
internal static class ResetPasswordCommand
{
    private static readonly Argument<string> Name = new("USER") { Description = "The user's name." };

    private static readonly Option<bool> SecondFactors = new("--second-factors")
    {
        Description = "Also remove the user's authenticator app, passkeys and recovery codes.",
    };

    public static Command Create() =>
        new Command(
            "reset-password",
            "Give a user a new random password, unlock the account and sign it out everywhere."
        )
        {
            Name,
            SecondFactors,
            ServeCommand.Data,
        }.Doing(ResetAsync);

    private static async Task<int> ResetAsync(ParseResult parsed)
    {
        var site = await new OfflineSite(parsed.GetRequiredValue(ServeCommand.Data)).ExistingAsync();
        await using var services = new ServiceCollection()
            .AddLogging()
            .AddSingleton(TimeProvider.System)
            .AddSingleton<IDbContextFactory<PlatformDb>>(site)
            .AddScoped(_ => site.CreateDbContext())
            .AddUsers()
            .BuildServiceProvider();
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<PlatformDb>();
        var directory = services.GetRequiredService<UserDirectory>();
        await db.MigrateAsync();
        await directory.View.FollowAsync(db);

        AuditTrail.Actor = new("command line");
        var password = RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 20);
        var users = scope.ServiceProvider.GetRequiredService<UserService>();
        var account = await users.SetPasswordAsync(directory.Get(parsed.GetRequiredValue(Name)), password);
        if (parsed.GetValue(SecondFactors))
        {
            await users.ResetSecondFactorsAsync(account);
            Console.WriteLine("The second factors are removed.");
        }
        else if (account.HasSecondFactor)
        {
            Console.WriteLine("The account still needs its second factor. Add --second-factors to remove that.");
        }

        Console.WriteLine($"The new password of {account.Name} is: {password}");
        return 0;
    }
}
