using Platform.Admin.SignOn;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.SignOn;

internal sealed class AdminProviderSignIn(ProviderTrips trips, ProviderClients clients) : IProviderSignIn
{
    public Task<string> StartAsync(HttpContext context, Errand errand) =>
        trips.StartAsync(context, SignOnAddresses.AdminStart, errand);

    public Task<ProviderAnswer> FinishAsync(HttpContext context) =>
        trips.FinishAsync(context, SignOnAddresses.AdminStart);

    public Task SignInAsync(HttpContext context, Account account) =>
        ProviderAccess.SignInAsync(context, account, SignInCookie.Scheme);

    public Task CheckAsync(string redirectAddress) => ProviderProbe.CheckAsync(clients.Current(), redirectAddress);
}
