using Platform.Content.Credentials;

namespace Platform.Admin.Credentials;

/// <summary>Second factors and password links, which the admin UI shares with the site and the API.</summary>
public static class CredentialServices
{
    public static void AddCredentials(this IServiceCollection services)
    {
        services.AddSingleton<AuthenticatorCodes>();
        services.AddSingleton<LinkAddresses>();
        services.AddSingleton<PasskeyDomains>();
        services.AddSingleton<PasswordConfirmation>();
        services.AddSingleton<SignInTickets>();
        services.AddScoped<Passkeys>();
        services.AddScoped<PasswordLinks>();
        services.AddScoped<PasswordMails>();
        services.AddScoped<SecondFactorService>();
    }
}
