using Microsoft.AspNetCore.DataProtection;
using OtpNet;

namespace Platform.Content.Credentials;

/// <summary>
/// The codes of authenticator apps (RFC 6238). Identity's own check reads the system's clock, and does not tell which
/// time step matched, so it would take a code twice.
/// </summary>
public sealed class AuthenticatorCodes(IDataProtectionProvider protection, TimeProvider clock)
{
    private readonly IDataProtector _protector = protection.CreateProtector("Authenticator keys");

    /// <summary>The time step that the code is for. Null unless that is now, or just before or after.</summary>
    internal long? StepOf(string key, string code)
    {
        var digits = string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));
        var window = new VerificationWindow(previous: 1, future: 1);
        var totp = new Totp(Base32Encoding.ToBytes(key));
        return totp.VerifyTotp(clock.GetUtcNow().UtcDateTime, digits, out var step, window) ? step : null;
    }

    internal async Task StoreAsync(FactorValues values, string key, long usedStep)
    {
        await values.WriteAsync(FactorValues.AuthenticatorKey, _protector.Protect(key));
        await values.WriteAsync(FactorValues.LatestStep, $"{usedStep}");
    }

    internal async Task<bool> TryUseAsync(FactorValues values, string code)
    {
        var encrypted = await values.ReadAsync(FactorValues.AuthenticatorKey);
        if (encrypted is null || _protector.TryUnprotect(encrypted) is not { } key)
        {
            return false;
        }

        return StepOf(key, code) is { } step && await values.TryRaiseAsync(FactorValues.LatestStep, step);
    }
}
