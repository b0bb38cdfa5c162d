using Platform.Content.Credentials;
using Platform.Content.Users;

namespace Platform.Host.SignIn;

/// <summary>Checks an app's codes and recovery codes, and holds back whoever is guessing.</summary>
internal sealed class CodeChecker(TimeProvider clock) : IDisposable
{
    // Only someone who has the password gets to guess, so the account is held back as soon as one address would be.
    private readonly SignInFailures _failures = new(clock, SignInFailures.PerAccountAndAddress);
    private readonly SemaphoreSlim _counting = new(1);

    /// <exception cref="BadCredentialsException">The code is wrong, or there have been too many failures.</exception>
    public async Task UseAsync(HttpContext context, Account account, string code)
    {
        var address = context.Connection.RemoteIpAddress;
        await _counting.WaitAsync(context.RequestAborted);
        try
        {
            if (_failures.WaitFor(account.SecurityStamp, address) is { } wait)
            {
                throw new BadCredentialsException("Too many wrong codes.", wait);
            }

            if (!await context.RequestServices.GetRequiredService<SecondFactorService>().TryUseCodeAsync(account, code))
            {
                _failures.Add(account.SecurityStamp, address);
                throw new BadCredentialsException("The code is wrong, or has been used.");
            }
        }
        finally
        {
            _counting.Release();
        }
    }

    public void Dispose()
    {
        _counting.Dispose();
        _failures.Dispose();
    }
}
